/** Grades one answer. */
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import {
  checksOf,
  habitChecksOf,
  HEALTHY,
  runChecksOf,
  taskChecksOf,
  type Check,
} from './checks.ts';
import {
  judgeCatch,
  runAgain,
  trialsToConfirm,
  type Catch,
} from './confirm.ts';
import { explainMisread, findMisreads } from './encoding.ts';
import type { Exercise } from './exercise.ts';
import { explainMiss, isCatch, judgeHabit, judgeRun } from './judge.ts';
import { judgeTask } from './judge-task.ts';
import { readAnswers } from './lint/index.ts';
import {
  FORMAT_VERSION,
  resultOf,
  type CheckResult,
  type Failure,
  type Grade,
} from './result.ts';
import { runTrials } from './run/index.ts';
import { planCommand, type NodeCommand, type Trial } from './run/plan.ts';

export interface Submission {
  root: string;
  exercise: Exercise;
  /** The spec file to grade, as a path from the root. */
  file: string;
  /** An empty folder, in which the traces are left. */
  folder: string;
}

export interface GradeOptions extends Submission {
  signal?: AbortSignal;
  limitMs?: number;
  /** Is told of the checks in their fixed order, whichever ends first. */
  onCheck?: (result: CheckResult) => void;
}

function trialsOf({ exercise, file }: Submission): Trial[] {
  return runChecksOf(exercise).map((check) => ({ file, check }));
}

/** For a benchmark: Node's arguments for the same runs in bare Playwright. */
export function bareCommand(submission: Submission): NodeCommand {
  return planCommand(trialsOf(submission), {
    ...submission,
    healthyFirst: true,
  });
}

/** For a benchmark: the runs that confirm the catches, if every test makes them. */
export function bareConfirmation(submission: Submission): NodeCommand {
  const catches = trialsOf(submission)
    .filter(({ check }) => check.kind === 'bug')
    .map((trial) => ({ trial, tests: [] }));
  return planCommand(trialsToConfirm(submission.root, catches), submission);
}

export async function grade(options: GradeOptions): Promise<Grade> {
  const { root, exercise, file, onCheck } = options;
  const start = performance.now();
  const results = new Map<string, CheckResult>();
  const untold = checksOf(exercise).map(({ id }) => id);
  const misreads = await findMisreads(root, file);
  function decide(check: Check, failure: Failure | undefined): void {
    const result = resultOf(
      check,
      failure?.reason === 'habit'
        ? failure
        : failure && explainMisread(failure, misreads),
    );
    results.set(check.id, result);
    // An error outside any test can overturn a pass that has been told.
    if (!untold.includes(check.id)) onCheck?.(result);
    for (let next; (next = results.get(untold[0] ?? '')); untold.shift())
      onCheck?.(next);
  }

  // Linting starts once there is a passing test, while the other checks wait.
  let linted: ReturnType<typeof readAnswers> | undefined;
  const pending: Promise<void>[] = [];
  const finished = new AbortController();
  function afterLint(
    use: (reading: Awaited<ReturnType<typeof readAnswers>>[number]) => void,
  ): void {
    const signal = AbortSignal.any([
      finished.signal,
      options.signal ?? finished.signal,
    ]);
    linted ??= readAnswers(root, [{ file, habits: exercise.habits }], signal);
    const done = linted.then((readings) => {
      readings.forEach(use);
    });
    // Awaited below; until then a rejection must not count as unhandled.
    done.catch(() => undefined);
    pending.push(done);
  }

  const trials = trialsOf(options);
  const seen = new Set<Trial>();
  const catches: Catch[] = [];
  try {
    const mishaps = await runTrials(trials, {
      ...options,
      traces: true,
      healthyFirst: true,
      onTrial(trial, observed) {
        const { check } = trial;
        const failure = judgeRun(check, observed);
        seen.add(trial);
        if (failure?.reason === 'missed') {
          afterLint((reading) => {
            decide(check, explainMiss(failure, reading));
          });
        } else if (check.kind === 'bug' && !failure) {
          catches.push({ trial, tests: observed.attempts.filter(isCatch) });
        } else decide(check, failure);
        if (check !== HEALTHY) return false;
        for (const task of failure ? [] : taskChecksOf(exercise)) {
          decide(task, judgeTask(task, observed));
        }
        for (const habit of failure ? [] : habitChecksOf(exercise)) {
          afterLint((reading) => {
            decide(habit, judgeHabit(habit, reading));
          });
        }
        return failure !== undefined;
      },
    });
    const folder = mkdtempSync(path.join(options.folder, 'again-'));
    const runs = await runAgain(catches, { ...options, folder });
    for (const one of catches) decide(one.trial.check, judgeCatch(one, runs));
    await Promise.all(pending);

    const unfinished = trials.find((trial) => !seen.has(trial));
    for (const { trial = unfinished, failure } of mishaps) {
      const check = trial?.check ?? HEALTHY;
      const earlier = results.get(check.id);
      // Under a bug, a clean-up may well fail after the test has.
      if (earlier && (earlier.failure || check.kind === 'bug')) continue;
      decide(check, failure);
    }
    if (unfinished && [...results.values()].every(({ failure }) => !failure)) {
      decide(unfinished.check, {
        reason: 'crashed',
        message: 'Playwright ended before this check had run. Grade it again.',
      });
    }
  } finally {
    finished.abort();
  }

  const checks = checksOf(exercise).map(
    ({ id, kind, title }): CheckResult =>
      results.get(id) ?? { id, kind, title, status: 'not-run' },
  );
  for (const result of checks) {
    if (untold.includes(result.id) && result.status !== 'not-run')
      onCheck?.(result);
  }
  return {
    version: FORMAT_VERSION,
    exercise: exercise.id,
    verdict: checks.every(({ status }) => status === 'passed')
      ? 'passed'
      : 'failed',
    gradedAt: new Date().toISOString(),
    durationMs: Math.round(performance.now() - start),
    checks,
  };
}
