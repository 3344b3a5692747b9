/** Grading a right answer, against bare Playwright on the same runs. */
import { copyFileSync, mkdtempSync } from 'node:fs';
import path from 'node:path';
import { filesOf } from '../grader/exercise.ts';
import { bareCommand, bareConfirmation } from '../grader/grade.ts';
import { findExercise } from '../grader/lookup.ts';
import { command, time, timePair, type Row } from './measure.ts';

const ID = 'add-to-cart';

export async function benchGrade(
  root: string,
  scratch: string,
  signal: AbortSignal,
): Promise<Row> {
  const { solution, answer } = filesOf(ID);
  copyFileSync(path.join(root, solution), path.join(root, answer));
  const bare = [bareCommand, bareConfirmation]
    .map((plan) =>
      plan({
        root,
        exercise: findExercise(root, ID),
        file: answer,
        folder: mkdtempSync(path.join(scratch, 'grade-')),
      }),
    )
    .map((one) => ({
      ...one,
      args: [...one.args, '--reporter=dot'],
      mayFail: true,
    }));
  return {
    work: `Grading a right answer to ${ID}`,
    against: 'Bare Playwright on the same runs',
    times: await timePair(
      () => time(signal, command(root, 'grade', ID)),
      () => time(signal, ...bare),
    ),
    target: 1.3,
  };
}
