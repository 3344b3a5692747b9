/** Proves the course while it is being read, the open pages first. */
import type { Status } from '../../publish/live-reload.js';
import type { Page } from '../../publish/page.ts';
import { openBacklog, type Backlog } from '../../verify/backlog.ts';
import { review } from '../../verify/index.ts';
import type { Job } from '../../verify/jobs.ts';
import { describeError, type Context } from '../command.ts';
import { createProgress } from '../progress.ts';
import { printVerdict, verifyWithProgress } from '../verification.ts';
import { findNeeds, type Needs } from './needs.ts';
import { costOf, nextStep } from './schedule.ts';
import { statusOf, type Phase } from './status.ts';
import { Visits, type Visit } from './visits.ts';

const idsOf = (jobs: Job[]): Set<string> => new Set(jobs.map(({ id }) => id));

export class Prover {
  readonly #place: Pick<Context, 'root' | 'signal'>;
  readonly #rebuild: () => Promise<unknown>;
  readonly #visits = new Visits();
  readonly #unshown = new Set<string>();
  #phase: Phase = { is: 'getting a browser' };
  #needs: Needs | undefined;

  constructor({ root, signal }: Context, rebuild: () => Promise<unknown>) {
    this.#place = { root, signal };
    this.#rebuild = rebuild;
  }

  /** The page's name is only ever looked up among those that are known. */
  visit(visit: Visit): Status {
    this.#visits.note(visit, performance.now());
    return statusOf(this.#phase, this.#needs?.of(visit.page) ?? new Set());
  }

  /** Gives what there is to tell the reader in the terminal. */
  async prove(built: Map<string, Page>): Promise<string> {
    const { signal } = this.#place;
    let browser: string | undefined;
    try {
      // Loaded late, as Playwright is not needed to get the course on screen.
      const { announceBrowser } = await import('../browser.ts');
      browser = await announceBrowser(signal);
      const findings = await this.#verify(browser, built);
      this.#phase = { is: 'finished', findings };
      return findings === 0
        ? 'Every snippet is proven.'
        : 'Any snippet with no proof stays pending. Mend the findings above, then run "npm start" again.';
    } catch (error) {
      signal.throwIfAborted();
      console.error(`\n${describeError(error)}`);
      this.#phase = { is: browser ? 'stopped' : 'without a browser' };
      await this.#showWhatRan();
      return 'The lessons can be read, but snippets with no proof stay pending. Put the above right, then run "npm start" again.';
    }
  }

  /** Gives the number of findings. */
  async #verify(browser: string, built: Map<string, Page>): Promise<number> {
    const start = performance.now();
    const backlog = openBacklog({ ...this.#place, browser });
    await this.#workThrough(backlog, built);
    // Judges the whole, and runs again whatever was saved in the meantime.
    const verdict = await verifyWithProgress({
      ...this.#place,
      browser,
      alreadyRan: backlog.ran,
    });
    printVerdict(verdict, start);
    if (verdict.jobs.ran > 0) await this.#build();
    return verdict.findings.length;
  }

  async #workThrough(
    backlog: Backlog,
    built: Map<string, Page>,
  ): Promise<void> {
    const unshown = this.#unshown;
    const progress = createProgress();
    let spent = 0;
    for (;;) {
      const { course, due } = backlog.look();
      const needs = (this.#needs = findNeeds(course, built));
      const step = nextStep({
        due: needs.inReadingOrder(due),
        unshown,
        wanted: needs.wanted(this.#visits.open(performance.now())),
      });
      const jobs = step?.do === 'run' ? step.jobs : [];
      const total = spent + costOf(due);
      const phase: Phase = {
        is: 'proving',
        due: idsOf(due),
        running: idsOf(jobs),
        unshown,
        percent: Math.floor((100 * spent) / Math.max(total, 1)),
      };
      this.#phase = phase;
      if (!step) return;
      if (step.do === 'build') {
        await review(this.#place);
        await this.#build();
        continue;
      }
      await backlog
        .run(jobs, (part) => {
          const share = part.done / Math.max(part.total, 1);
          const done = spent + Math.floor(share * costOf(jobs));
          phase.percent = Math.floor((100 * done) / total);
          progress.update({ done, total, label: part.label });
        })
        .finally(progress.clear);
      spent += costOf(jobs);
      for (const { id } of jobs) unshown.add(id);
    }
  }

  /** Never beside a run: on a small machine it would skew the timings. */
  async #build(): Promise<void> {
    await this.#rebuild();
    this.#unshown.clear();
  }

  async #showWhatRan(): Promise<void> {
    if (this.#unshown.size === 0) return;
    try {
      await review(this.#place);
      await this.#build();
    } catch {
      // The reader has been told of the first error, which is the one to mend.
      this.#place.signal.throwIfAborted();
    }
  }
}
