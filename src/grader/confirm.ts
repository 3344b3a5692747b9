/** Makes sure that a test failed because of a bug, and not by chance. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { HEALTHY } from './checks.ts';
import { errorOf, hasCrashed, isCatch } from './judge.ts';
import type { Failure } from './result.ts';
import type { Attempt } from './run/events.ts';
import { runTrials, type RunOptions } from './run/index.ts';
import type { Trial } from './run/plan.ts';

/** A bug's trial, and the tests that failed in it. */
export interface Catch {
  trial: Trial;
  tests: Attempt[];
}

const HEALTHY_RUNS = 2;
/** Up to this many bugs are tried twice more, as they can wait side by side. */
const FEW_BUGS = 2;

const ORDERED = /\b(serial|configure)\b/;

/** Only the tests that failed run again, unless they may need the others. */
export function trialsToConfirm(root: string, catches: Catch[]): Trial[] {
  const [first] = catches;
  if (!first) return [];
  const { file } = first.trial;
  const isOrdered = ORDERED.test(readFileSync(path.join(root, file), 'utf8'));
  const again = (times: number, { trial, tests }: Catch): Trial[] =>
    Array.from({ length: times }, () => ({
      ...trial,
      titles: isOrdered ? undefined : tests.map(({ title }) => title),
    }));
  return [
    ...catches.flatMap((one) => again(catches.length > FEW_BUGS ? 1 : 2, one)),
    ...again(HEALTHY_RUNS, {
      trial: { file, check: HEALTHY },
      tests: catches.flatMap(({ tests }) => tests),
    }),
  ];
}

/** Why this test's failure says nothing of the bug, if it does not. */
function doubtOf(
  test: Attempt,
  underBug: Attempt[][],
  healthy: Attempt[][],
): Failure | undefined {
  const itsOwn = (run: Attempt[]): Attempt[] =>
    run.filter(({ id }) => id === test.id);
  const doubt = (
    reason: Failure['reason'],
    text: string,
    seen: Attempt,
  ): Failure => ({
    reason,
    message: `The test "${test.title}" ${text}\n${errorOf(seen)}`,
    place: seen.errors.find(({ place }) => place)?.place ?? seen.place,
    trace: seen.trace,
  });
  const runs = [...underBug, ...healthy].map(itsOwn);
  const crash = runs.flat().find(hasCrashed);
  if (crash || runs.some((run) => run.length === 0)) {
    const text =
      'failed under the bug, but a run to confirm that did not finish. Grade it again.';
    return doubt('crashed', text, crash ?? test);
  }
  const advice =
    'Make it steady first: what in it depends on timing, on chance or on another test?';
  const stumble = healthy.flatMap(itsOwn).find(isCatch);
  if (stumble) {
    const text = `is flaky. It failed under the bug, but then on the healthy shop too, so that is not a catch.\n${advice}`;
    return doubt('flaky', text, stumble);
  }
  const text = `is flaky. It failed under the bug, but then passed under the same bug, so that is not a catch.\n${advice}`;
  return underBug.every((run) => itsOwn(run).some(isCatch))
    ? undefined
    : doubt('flaky', text, test);
}

/** One test is enough, if it always fails under the bug and never without it. */
export function judgeCatch(
  { trial, tests }: Catch,
  runs: Map<Trial, Attempt[]>,
): Failure | undefined {
  const under = (wanted: Trial['check']): Attempt[][] =>
    [...runs].filter(([{ check }]) => check === wanted).map(([, run]) => run);
  const doubts = tests.map((test) =>
    doubtOf(test, under(trial.check), under(HEALTHY)),
  );
  return doubts.includes(undefined) ? undefined : doubts[0];
}

/** What the tests did when they were run again, each time in a fresh shop. */
export async function runAgain(
  catches: Catch[],
  options: Omit<RunOptions, 'onTrial'>,
): Promise<Map<Trial, Attempt[]>> {
  const trials = trialsToConfirm(options.root, catches);
  const runs = new Map(trials.map((trial): [Trial, Attempt[]] => [trial, []]));
  if (trials.length === 0) return runs;
  await runTrials(trials, {
    ...options,
    onTrial(trial, { attempts }) {
      runs.set(trial, attempts);
      return false;
    },
  });
  return runs;
}
