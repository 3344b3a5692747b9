/**
 * One file that does not load, or one `test.only`, makes Playwright run
 * nothing. To report everything at once, set such files aside and run again.
 */
import type { RunError } from '../../evidence/record.ts';
import { VerifyError } from '../error.ts';
import type { Journal } from './journal.ts';
import type { PlaywrightRun } from './playwright.ts';

export interface Outcome<Job> {
  job: Job;
  /** The run that the job took part in, and the spec files of that run. */
  run: PlaywrightRun;
  allSpecs: string[];
  errors: RunError[];
}

function concerns(error: RunError, specs: string[], journal: Journal): boolean {
  const message = error.message.replaceAll('\\', '/');
  return [...journal.closure(specs)].some(
    (file) =>
      error.frames.some((frame) => frame.file === file) ||
      message.includes(file),
  );
}

export async function runLoadable<Job>(
  jobs: Job[],
  specsOf: (job: Job) => string[],
  start: (jobs: Job[], specs: string[]) => Promise<PlaywrightRun>,
): Promise<Outcome<Job>[]> {
  if (jobs.length === 0) return [];
  const allSpecs = [...new Set(jobs.flatMap(specsOf))];
  const run = await start(jobs, allSpecs);
  const outcomes = jobs.map((job) => {
    const errors = run.errors.filter((error) =>
      concerns(error, specsOf(job), run.journal),
    );
    return { job, run, allSpecs, errors };
  });

  const stray = run.errors.filter((error) =>
    outcomes.every(({ errors }) => !errors.includes(error)),
  );
  if (stray.length > 0) {
    const messages = stray.map(({ message }) => message).join('\n');
    throw new VerifyError(
      `Playwright reported an error outside every example:\n${messages}\n` +
        'Run `npm run examples` to see it in full.',
    );
  }
  if (run.errors.length === 0 || run.tests.length > 0) return outcomes;

  const broken = outcomes.filter(({ errors }) => errors.length > 0);
  const rest = jobs.filter((job) => broken.every((one) => one.job !== job));
  return [...broken, ...(await runLoadable(rest, specsOf, start))];
}
