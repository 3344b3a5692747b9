import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { bareCommand } from '../../../src/grader/grade.ts';
import { findExercise } from '../../../src/grader/lookup.ts';
import { planCommand } from '../../../src/grader/run/plan.ts';
import { trialsOf } from '../../../src/verify/exercises/run.ts';
import { exerciseFiles, folderWith } from './folder.ts';

const root = folderWith(exerciseFiles({ repeat: 3 }));
const exercise = findExercise(root, 'one');

/** For each project: its file, its repeats, and its limit on workers. */
const planOf = ({ env }) =>
  JSON.parse(fs.readFileSync(env.GRADE_PLAN, 'utf8')).map(
    ({ pattern, repeatEach, workers = 'any' }) =>
      `${/(\w+)\\\.spec/.exec(pattern)[1]} ${repeatEach} ${workers}`,
  );

test("a learner's tests run side by side under every check", () => {
  const file = 'examples/exercises/one/exercise.spec.ts';
  const command = bareCommand({ root, folder: root, exercise, file });
  assert.deepEqual(planOf(command), [
    'exercise 1 any',
    'exercise 1 any',
    'exercise 3 any',
  ]);
});

test("verification runs a solution's tests in turn, unless they repeat", () => {
  const command = planCommand(trialsOf(exercise).first, { root, folder: root });
  assert.deepEqual(planOf(command).sort(), [
    'solution 1 1',
    'solution 1 1',
    'solution 3 any',
    'starter 1 any',
  ]);
});
