import { GradeError } from '../../grader/error.ts';
import {
  filesOf,
  readExercises,
  type Exercise,
} from '../../grader/exercise.ts';
import { grade } from '../../grader/grade.ts';
import { findExercise, requireIds } from '../../grader/lookup.ts';
import { inCourseOrder } from '../../grader/order.ts';
import * as progress from '../../grader/progress.ts';
import { FORMAT_VERSION } from '../../grader/result.ts';
import { describeTask } from '../../grader/task.ts';
import {
  formatCheck,
  formatHints,
  formatList,
  formatVerdict,
} from '../../grader/wording.ts';
import { ensureBrowser, locateBrowser } from '../../setup/browser.ts';
import {
  CommandError,
  describeError,
  parse,
  UsageError,
  type Context,
} from '../command.ts';
import { untilAborted } from '../tools.ts';
import { coalesce, watchSources } from '../watch.ts';

interface Options {
  json?: boolean;
  solution?: boolean;
}

/** What a lesson prints of this command must not depend on a learner's work. */
const inLesson = process.env.SUREFOOT_VERIFIER !== undefined;

function printJson(content: object): void {
  console.log(JSON.stringify({ version: FORMAT_VERSION, ...content }));
}

function list(root: string, json: boolean): void {
  const all = requireIds(root);
  const exercises = inCourseOrder(readExercises(root));
  // A grade is still reported when its exercise's definition is damaged.
  const ids = [...new Set([...exercises.map(({ id }) => id), ...all])];
  if (json) {
    printJson({
      results: ids.flatMap((id) => progress.storedGrade(root, id) ?? []),
    });
    return;
  }
  console.log(
    formatList(
      exercises.map((one) => [
        one,
        inLesson ? 'not started' : progress.statusOf(root, one.id),
      ]),
    ),
  );
}

function hint(root: string, exercise: Exercise, wanted: string): void {
  const total = exercise.hints.length;
  if (wanted === '') {
    console.log(
      formatHints(
        exercise,
        1,
        inLesson ? 1 : progress.nextHint(root, exercise.id, total),
      ),
    );
  } else if (/^\d+$/.test(wanted) && +wanted >= 1 && +wanted <= total) {
    console.log(formatHints(exercise, +wanted, +wanted));
  } else {
    throw new UsageError(
      `--hint takes a number from 1 to ${total}, not "${wanted}".`,
    );
  }
}

async function gradeOnce(
  { root, signal }: Context,
  exercise: Exercise,
  options: Options,
): Promise<number> {
  const { id, title } = exercise;
  const { answer, starter, solution } = filesOf(id);
  const { json } = options;
  const isLearner = !options.solution && !inLesson;
  const other = options.solution ? solution : starter;
  const file = isLearner ? answer : other;
  const say = (text: string): void => {
    if (!json) console.log(text);
  };
  if (isLearner && progress.ensureAnswer(root, id)) {
    console.error(`${answer} was missing, so it is now a copy of the starter.`);
  }

  say(`${title} (${file})\n`);
  if (isLearner && progress.statusOf(root, id) === 'not started') {
    say('You have not changed this file yet. Here is the task.\n');
    say(`${exercise.task.join('\n\n')}\n`);
  }
  const graded = progress.fingerprint(root, file);
  const result = await grade({
    root,
    exercise,
    file,
    signal,
    folder: progress.freshRunFolder(root, id),
    onCheck: (check) => {
      say(formatCheck(check));
    },
  });
  if (isLearner) progress.storeGrade(root, result, graded);
  if (json) printJson(result);
  say(`\n${formatVerdict(result)}`);
  return result.verdict === 'passed' ? 0 : 1;
}

/** A save stops the run under way, whose result would already be out of date. */
async function watch(
  context: Context,
  exercise: Exercise,
  options: Options,
): Promise<number> {
  const { folder } = filesOf(exercise.id);
  let round = new AbortController();
  let running = Promise.resolve();
  async function regrade(): Promise<void> {
    round = new AbortController();
    const signal = AbortSignal.any([context.signal, round.signal]);
    try {
      signal.throwIfAborted();
      await gradeOnce({ ...context, signal }, exercise, options);
    } catch (error) {
      if (signal.aborted) return;
      console.error(
        error instanceof GradeError ? error.message : describeError(error),
      );
    }
    console.error(`\nWatching ${folder}/. Ctrl-C stops.\n`);
  }
  const request = coalesce(() => (running = regrade()));
  watchSources(context.root, [folder], context.signal, () => {
    round.abort();
    request();
  });
  request();
  await untilAborted(context.signal);
  await running;
  return 0;
}

async function dispatch(context: Context): Promise<number> {
  const { root, args, signal } = context;
  const { values, positionals } = parse({
    args: args.map((arg) => (arg === '--hint' ? '--hint=' : arg)),
    allowPositionals: true,
    options: {
      watch: { type: 'boolean' },
      json: { type: 'boolean' },
      solution: { type: 'boolean' },
      task: { type: 'boolean' },
      hint: { type: 'string' },
    },
  });
  const [name] = positionals;
  const json = values.json === true;
  if (positionals.length > 1) {
    throw new UsageError(
      'Name one exercise. To choose a hint, write --hint=2.',
    );
  }
  if (name === undefined) {
    if (Object.keys(values).some((option) => option !== 'json'))
      throw new UsageError('Name an exercise.');
    list(root, json);
    return 0;
  }
  const exercise = findExercise(root, name);
  if (values.task) {
    if (Object.keys(values).length > 1)
      throw new UsageError('--task takes no other option.');
    console.log(describeTask(exercise));
    return 0;
  }
  if (values.hint !== undefined) {
    if (json || values.watch || values.solution)
      throw new UsageError('--hint takes no other option.');
    hint(root, exercise, values.hint);
    return 0;
  }
  if (!locateBrowser()) await ensureBrowser({ signal, log: console.error });
  return (values.watch ? watch : gradeOnce)(context, exercise, values);
}

export async function run(context: Context): Promise<number> {
  try {
    return await dispatch(context);
  } catch (error) {
    if (error instanceof GradeError) throw new CommandError(error.message);
    throw error;
  }
}
