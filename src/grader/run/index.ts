/** Runs trials in one Playwright process, and reports each as it ends. */
import { GradeError } from '../error.ts';
import type { Failure } from '../result.ts';
import type { Attempt, Fault, RunEvent } from './events.ts';
import { openGate } from './gate.ts';
import {
  planCommand,
  projectName,
  type PlanOptions,
  type Trial,
} from './plan.ts';
import { runPlaywright } from './process.ts';
import type { SeenRequest } from './seen-request.ts';
import { startShops } from './shops.ts';

/** Well past Playwright's own 30 s, which a busy loop never lets it enforce. */
const LIMIT_MS = 45_000;

export interface Observed {
  attempts: Attempt[];
  /** How many requests reached the shop. */
  requests: number;
  seen: SeenRequest[];
}

export interface RunOptions extends PlanOptions {
  signal?: AbortSignal;
  /** How long one test, or the loading of the files, may take. */
  limitMs?: number;
  /** Gives true when the rest of the run is no longer needed. */
  onTrial: (trial: Trial, observed: Observed) => boolean;
}

/** What went wrong outside any test, and in which trial if that is known. */
export interface Mishap {
  trial?: Trial;
  failure: Failure;
}

function outsideTests({ message, place }: Fault, loaded: boolean): Failure {
  if (message.includes('forbid-only')) {
    return {
      reason: 'focused',
      place,
      message: '`.only` keeps every other test from running. Remove it.',
    };
  }
  return loaded
    ? {
        reason: 'crashed',
        place,
        message: `Something went wrong outside any test:\n${message}`,
      }
    : {
        reason: 'unloadable',
        place,
        message: `The file could not be loaded:\n${message}`,
      };
}

export async function runTrials(
  trials: Trial[],
  options: RunOptions,
): Promise<Mishap[]> {
  const { root, signal, limitMs = LIMIT_MS } = options;
  const shops = startShops(root);
  const entries = await Promise.all(
    trials.map(async (trial) => ({
      trial,
      gate: await openGate(trial.check.conditions, shops.take),
      attempts: [] as Attempt[],
      tests: 0,
    })),
  );
  const projects = new Map(
    entries.map((entry, index) => [projectName(index), entry]),
  );
  const stopper = new AbortController();
  const mishaps: Mishap[] = [];
  const timers = new Map<string, NodeJS.Timeout>();
  const run = { began: false, loaded: false, broken: '' };

  function limit(
    key: string,
    what: string,
    { trial, place }: { trial?: Trial; place?: Failure['place'] } = {},
  ): void {
    const giveUp = (): void => {
      if (stopper.signal.aborted) return;
      const message = `${what} after ${limitMs / 1000} s, and was stopped. Look for a loop or a wait that never ends.`;
      mishaps.push({ trial, failure: { reason: 'endless', message, place } });
      stopper.abort();
    };
    clearTimeout(timers.get(key));
    timers.set(key, setTimeout(giveUp, limitMs));
  }

  /** A failure that the machine caused must never count for or against a test. */
  function breakdown({ gate, attempts }: (typeof entries)[number]): string {
    const printed = shops.failure();
    if (printed !== undefined || gate.traffic.lost > 0) {
      return `The shop stopped, so nothing was graded. Run \`npm run demo\` and mend what it reports.\n${printed ?? ''}`;
    }
    const launch = attempts
      .flatMap(({ errors }) => errors)
      .find(({ message }) =>
        /^(\w*Error: )?browserType\.launch:/.test(message),
      );
    return launch
      ? `The browser would not start, so nothing was graded. Run \`npx playwright install --with-deps chromium\`, or set SUREFOOT_BROWSER.\n${launch.message.split('\n', 6).join('\n')}`
      : '';
  }

  function settle(entry: (typeof entries)[number]): void {
    const { trial, gate, attempts, tests } = entry;
    if (attempts.length !== tests || stopper.signal.aborted) return;
    run.broken = breakdown(entry);
    if (
      run.broken ||
      options.onTrial(trial, {
        attempts,
        requests: gate.traffic.requests,
        seen: gate.seen,
      })
    ) {
      stopper.abort();
    }
  }

  function onEvent(event: RunEvent): void {
    if (event.type === 'loaded') {
      // After a load error Playwright begins with no tests, and then tells why.
      run.loaded = event.projects.length > 0;
      run.began = true;
      for (const [name, entry] of projects) {
        entry.tests = event.projects.filter((one) => one === name).length;
      }
      return;
    }
    const entry = projects.get(event.project ?? '');
    if (event.type === 'error') {
      mishaps.push({
        trial: entry?.trial,
        failure: outsideTests(event.fault, run.loaded),
      });
      return;
    }
    if (event.type === 'begin') {
      limit(event.test, `The test "${event.title}" was still running`, {
        trial: entry?.trial,
        place: event.place,
      });
    } else {
      clearTimeout(timers.get(event.test));
      if (entry && event.attempt) {
        entry.attempts.push(event.attempt);
        settle(entry);
      }
    }
    limit('', 'Playwright was still busy outside any test');
  }

  try {
    const command = planCommand(
      trials,
      options,
      entries.map(({ gate }) => gate.address),
    );
    command.env.SHOP_URL = entries[0]?.gate.address;
    limit('', 'The file was still loading');
    const stopping = AbortSignal.any([
      stopper.signal,
      ...(signal ? [signal] : []),
    ]);
    const printed = await runPlaywright(command, stopping, onEvent);
    signal?.throwIfAborted();
    if (run.began && mishaps.length === 0) {
      entries.filter(({ tests }) => tests === 0).forEach(settle);
    }
    if (run.broken) throw new GradeError(run.broken.trim());
    if (!run.began && mishaps.length === 0) {
      const message =
        `Playwright ended before it had loaded the tests.\n${printed}`.trim();
      mishaps.push({ failure: { reason: 'unloadable', message } });
    }
    return mishaps;
  } finally {
    timers.forEach(clearTimeout);
    for (const { gate } of entries) gate.close();
    await shops.close();
  }
}
