/** Runs many files' checks at once, and notes the first that each one fails. */
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import type { FailedCheck } from '../../evidence/exercise.ts';
import { HEALTHY } from '../../grader/checks.ts';
import { judgeRun } from '../../grader/judge.ts';
import { judgeTask } from '../../grader/judge-task.ts';
import type { Failure } from '../../grader/result.ts';
import { runTrials, type Mishap } from '../../grader/run/index.ts';
import type { Trial } from '../../grader/run/plan.ts';
import type { RunContext } from '../run/context.ts';

const UNFINISHED: Failure = {
  reason: 'crashed',
  message: 'Playwright ended before this check had run.',
};

function concerns({ trial, failure }: Mishap, file: string): boolean {
  if (trial) return trial.file === file;
  return failure.place?.file === file || failure.message.includes(file);
}

export class Batch {
  /** By file. */
  readonly failed = new Map<string, FailedCheck>();
  private readonly done = new Set<Trial>();
  private readonly context: RunContext;
  private readonly onTrial: (done: number, trial: Trial) => void;

  constructor(context: RunContext, onTrial: Batch['onTrial']) {
    this.context = context;
    this.onTrial = onTrial;
  }

  /** A failure on the healthy shop explains any other, and so replaces it. */
  fail(
    file: string,
    check: { kind: string; title: string },
    { reason, message, place }: Failure,
  ): void {
    if (this.failed.has(file) && check.kind !== 'healthy') return;
    this.failed.set(file, {
      check: check.title,
      reason,
      message: this.context.scrub(message),
      place,
    });
  }

  private isOpen(trial: Trial): boolean {
    if (this.done.has(trial)) return false;
    return trial.check.kind === 'healthy' || !this.failed.has(trial.file);
  }

  /** Ends when each trial has run, or its file has failed another. */
  async run(wanted: Trial[]): Promise<void> {
    const trials = wanted.filter((trial) => this.isOpen(trial));
    if (trials.length === 0) return;
    const { root, scratch, signal } = this.context;
    const mishaps = await runTrials(trials, {
      root,
      signal,
      folder: mkdtempSync(path.join(scratch, 'grade-')),
      onTrial: (trial, observed) => {
        const failure = judgeRun(trial.check, observed);
        if (failure) this.fail(trial.file, trial.check, failure);
        for (const task of failure ? [] : (trial.tasks ?? [])) {
          const shortfall = judgeTask(task, observed);
          if (shortfall) this.fail(trial.file, task, shortfall);
        }
        this.done.add(trial);
        this.onTrial(this.done.size, trial);
        const left = trials.filter((one) => !this.done.has(one));
        return left.length > 0 && !left.some((one) => this.isOpen(one));
      },
    });

    const files = [...new Set(trials.map(({ file }) => file))];
    const blame = (file: string, failure: Failure, trial?: Trial): void => {
      this.fail(file, trial?.check ?? HEALTHY, failure);
      for (const one of trials) if (one.file === file) this.done.add(one);
    };
    let isExplained = false;
    for (const mishap of mishaps) {
      const { trial, failure } = mishap;
      // Under a bug, a clean-up may well fail after the test has.
      if (trial?.check.kind === 'bug' && this.done.has(trial)) continue;
      for (const file of files.filter(
        (one) => files.length === 1 || concerns(mishap, one),
      )) {
        blame(file, failure, trial);
        isExplained = true;
      }
    }
    if (isExplained) return this.run(trials);

    // One file can stop a whole run without being named. Halving finds it.
    const [open] = trials.filter((trial) => this.isOpen(trial));
    if (!open) return;
    if (files.length === 1) {
      blame(open.file, UNFINISHED, open);
      return;
    }
    const half = files.slice(0, files.length / 2);
    await this.run(trials.filter(({ file }) => half.includes(file)));
    await this.run(trials.filter(({ file }) => !half.includes(file)));
  }
}
