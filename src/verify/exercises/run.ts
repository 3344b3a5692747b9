/** Grades the starters, solutions and wrong answers of exercises, and drafts a record for each. */
import {
  habitChecksOf,
  HEALTHY,
  runChecksOf,
  taskChecksOf,
} from '../../grader/checks.ts';
import { GradeError } from '../../grader/error.ts';
import { filesOf, type Exercise } from '../../grader/exercise.ts';
import { judgeHabit } from '../../grader/judge.ts';
import { readAnswers } from '../../grader/lint/index.ts';
import type { Trial } from '../../grader/run/plan.ts';
import { VerifyError } from '../error.ts';
import type { ExerciseJob } from '../jobs.ts';
import type { RunContext } from '../run/context.ts';
import type { Draft } from '../run/draft.ts';
import { Batch } from './batch.ts';
import { readWrongAnswers, type WrongAnswer } from './wrong.ts';

const GRADE_CONFIG = 'examples/grade.config.ts';

/** The code that decides a grade. */
export const GRADER_INPUTS = ['src/grader/**', 'src/verify/exercises/**'];

/** The sort of check that a starter of each kind is written to fail. */
const WEAK_SPOT = {
  write: 'bug',
  strengthen: 'bug',
  fix: 'survive',
  refactor: 'habit',
};

export function trialsOf(
  exercise: Exercise,
  wrong: WrongAnswer[] = [],
): {
  first: Trial[];
  later: Trial[];
} {
  const { starter, solution } = filesOf(exercise.id);
  const checks = runChecksOf(exercise);
  const likeliest =
    checks.find(({ kind }) => kind === WEAK_SPOT[exercise.kind]) ?? HEALTHY;
  const trialOf = (file: string, check: Trial['check']): Trial => ({
    file,
    check,
    tasks: check === HEALTHY ? taskChecksOf(exercise) : [],
  });
  const isBug = ({ check }: Trial): number => Number(check.kind === 'bug');
  return {
    // A caught bug is mostly waiting, so those go first and overlap with the rest.
    first: [
      // A solution's tests meet each other in its run as a spec file.
      ...checks.map((check) => ({
        ...trialOf(solution, check),
        inTurn: !check.repeat,
      })),
      trialOf(starter, likeliest),
      ...wrong.flatMap(({ file, check: { id } }) =>
        checks
          .filter((check) => check.id === id)
          .map((check) => ({ file, check, inTurn: !check.repeat })),
      ),
      ...wrong.flatMap(({ file, check }) =>
        check.kind === 'task'
          ? { file, check: HEALTHY, inTurn: true, tasks: [check] }
          : [],
      ),
    ].toSorted((a, b) => isBug(b) - isBug(a)),
    later: checks
      .filter((check) => check !== likeliest)
      .map((check) => trialOf(starter, check)),
  };
}

async function gradeAll(
  context: RunContext,
  jobs: ExerciseJob[],
): Promise<Draft[]> {
  const plans = jobs.map(({ id, exercise }) => {
    const wrong = readWrongAnswers(context.root, exercise).answers;
    return { id, exercise, wrong, ...trialsOf(exercise, wrong) };
  });
  const first = plans.flatMap((plan) => plan.first);
  const batch = new Batch(context, (done, { file }) => {
    context.onProgress(done / first.length, file);
  });
  const answers = plans.flatMap(({ exercise, wrong }) => {
    const { starter, solution } = filesOf(exercise.id);
    const all = habitChecksOf(exercise);
    return [
      ...[starter, solution].map((file) => ({ file, checks: all })),
      ...wrong.map(({ file, check }) => ({
        file,
        checks: all.filter(({ id }) => id === check.id),
      })),
    ].map((one) => ({ ...one, habits: one.checks.map(({ habit }) => habit) }));
  });
  const config = { file: GRADE_CONFIG, habits: [] };
  const linting = readAnswers(
    context.root,
    [...answers, config],
    context.signal,
  );
  // Awaited below; until then a rejection must not count as unhandled.
  linting.catch(() => undefined);
  await batch.run(first);
  const readings = await linting;

  for (const [index, { file, checks }] of answers.entries()) {
    const reading = readings[index];
    for (const check of checks) {
      const failure = reading && judgeHabit(check, reading);
      if (failure) batch.fail(file, check, failure);
    }
  }
  await batch.run(plans.flatMap((plan) => plan.later));

  return plans.map(({ id, exercise, wrong }): Draft => {
    const { folder, starter, solution } = filesOf(exercise.id);
    const imported = readings
      .filter(
        ({ files: [file = ''] }) =>
          file.startsWith(`${folder}/`) || file === GRADE_CONFIG,
      )
      .flatMap(({ files }) => files);
    return {
      job: id,
      inputs: [`${folder}/**`, ...imported, ...GRADER_INPUTS],
      probes: {},
      reachedOnLoad: {},
      configFiles: [],
      dataFiles: [],
      planned: [],
      tests: [],
      errors: [],
      grading: {
        starter: batch.failed.get(starter),
        solution: batch.failed.get(solution),
        wrong: wrong.map(({ file, check }) => ({
          file,
          check: check.title,
          failed: batch.failed.get(file),
        })),
      },
    };
  });
}

export async function runExercises(
  context: RunContext,
  jobs: ExerciseJob[],
): Promise<Draft[]> {
  if (jobs.length === 0) return [];
  try {
    return await gradeAll(context, jobs);
  } catch (error) {
    throw error instanceof GradeError ? new VerifyError(error.message) : error;
  }
}
