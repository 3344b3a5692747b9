import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readExercises } from '../../../src/grader/exercise.ts';
import { findExercise } from '../../../src/grader/lookup.ts';
import { readCourseExercises } from '../../../src/verify/exercises/course.ts';
import { trialsOf } from '../../../src/verify/exercises/run.ts';
import { readWrongAnswers } from '../../../src/verify/exercises/wrong.ts';
import { exerciseFiles, folderWith, project } from './folder.ts';

const WRONG = 'examples/exercises/one/wrong';
const root = folderWith({
  ...exerciseFiles({ habits: ['sleeps'] }),
  [`${WRONG}/blind.spec.ts`]: '\uFEFF// Fails bug:stale-total: no total.\r\n',
  [`${WRONG}/mute.spec.ts`]: '// Fails healthy:\n// Why',
  [`${WRONG}/page.ts`]: '',
  [`${WRONG}/sleepy.spec.ts`]: '// Fails habit:sleeps: it sleeps.',
  [`${WRONG}/stray.spec.ts`]: '// Fails habit:hooks: it has one.',
});

test('a wrong answer runs under its own check, and for a habit not at all', () => {
  const exercise = findExercise(root, 'one');
  const { answers } = readWrongAnswers(root, exercise);
  const { first, later } = trialsOf(exercise, answers);
  assert.equal(answers.length, 2);
  assert.deepEqual(
    [...first, ...later]
      .filter(({ file }) => file.startsWith(WRONG))
      .map(({ file, check }) => [file, check.id]),
    [[`${WRONG}/blind.spec.ts`, 'bug:stale-total']],
  );
});

test("each of the course's exercises has a wrong answer", () => {
  const without = readExercises(project)
    .filter((one) => readWrongAnswers(project, one).answers.length === 0)
    .map(({ id }) => id);
  assert.deepEqual(without, [], `Add one to wrong/ in: ${without.join(', ')}`);
});

test('a first line with no reason, or no such check, is a finding', () => {
  const [mute, stray] = readCourseExercises(root, ['first-test']).findings;
  assert.match(mute.cause, /does not say which check it fails, and why/);
  assert.equal(stray.cause, 'one has no check "habit:hooks".');
  assert.match(stray.remedy, /healthy, bug:stale-total, habit:sleeps/);
});
