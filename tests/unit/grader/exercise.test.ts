import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checksOf } from '../../../src/grader/checks.ts';
import {
  exerciseIds,
  filesOf,
  readExercise,
  readExercises,
} from '../../../src/grader/exercise.ts';
import { findExercise } from '../../../src/grader/lookup.ts';
import { inCourseOrder } from '../../../src/grader/order.ts';
import * as progress from '../../../src/grader/progress.ts';
import { orderLessons } from '../../../src/site/outline.ts';
import { readCourseExercises } from '../../../src/verify/exercises/course.ts';
import { exerciseFiles, folderWith, project } from './folder.ts';

const read = (changes) =>
  readExercise(folderWith(exerciseFiles(changes)), 'one');
const { answer, definition } = filesOf('one');

for (const [changes, line, cause] of [
  [{ bugs: ['stale-totl'] }, 13, /Did you mean "stale-total"\?/],
  [{ bugs: [] }, 12, /Name at least one/],
  [{ hints: ['Why?', 'Click it.'] }, 10, /A hint asks a question/],
  [{ title: undefined }, 1, /title: It is missing/],
  [{ habit: [] }, 15, /Unrecognized key/],
  [{ habits: ['sleep'] }, 16, /Did you mean "sleeps"/],
  [{ survives: [{ name: 'x', conditions: 'redesing' }] }, 18, /"redesign"/],
  [{ survives: [{ name: 'x', conditions: 'bug:order-leak' }] }, 18, /"bugs"/],
]) {
  test(`a definition with ${JSON.stringify(changes)} is refused at its line`, () => {
    const [flaw] = read(changes);
    assert.match(flaw.cause, cause);
    assert.equal(flaw.line, line);
  });
}

test('broken JSON is refused at its line', () => {
  const root = folderWith({
    ...exerciseFiles(),
    [definition]: '{\n"a": 1\n"b"}',
  });
  assert.equal(readExercise(root, 'one')[0].line, 3);
});

test('hidden bugs are named in no id or title', () => {
  const shown = checksOf(read({ hidesBugs: true })).map(
    ({ id, title }) => id + title,
  );
  assert.match(shown.join(), /hidden bug 1 of 1/);
  assert.doesNotMatch(shown.join(), /stale-total/);
});

test('an unknown id gets the nearest, and a path gives its exercise', () => {
  const root = folderWith(exerciseFiles());
  assert.throws(() => findExercise(root, '../on'), /The nearest is "one"/);
  assert.equal(findExercise(root, answer).id, 'one');
});

for (const name of [
  'One',
  'one/',
  'one\\',
  '.\\one"',
  './one/exercise.spec.ts',
  'C:\\Exercises\\Kit\\Examples\\Exercises\\ONE\\',
  '/home/exercises/kit/examples/exercises/one/solution/page.ts',
]) {
  test(`${name} names its exercise`, () => {
    assert.equal(findExercise(folderWith(exerciseFiles()), name).id, 'one');
  });
}

test('exercises are listed in the order of their lessons, the capstone last', () => {
  const lessons = path.join(project, 'src/content/lessons');
  const slugs = orderLessons(
    globSync('*/*.mdx', { cwd: lessons }).map((file) => {
      const text = readFileSync(path.join(lessons, file), 'utf8');
      const id = file.replace(path.sep, '/').replace('.mdx', '');
      return { id, data: { order: Number(/^order:(.+)/m.exec(text)[1]) } };
    }),
  ).map(({ slug }) => slug);
  const listed = inCourseOrder(readExercises(project));
  assert.equal(listed.at(-1).hidesBugs, true);
  const shown = listed
    .filter(({ hidesBugs, lesson }) => !hidesBugs && slugs.includes(lesson))
    .map(({ lesson }) => lesson);
  assert.deepEqual(
    [...new Set(shown)],
    slugs.filter((slug) => shown.includes(slug)),
    'Put the lessons in src/grader/order.ts in the order of the course.',
  );
});

test('a missing answer is restored, and an existing one is left alone', () => {
  const root = folderWith(exerciseFiles());
  assert.equal(progress.ensureAnswer(root, 'one'), true);
  folderWith({ [answer]: 'mine' }, root);
  assert.equal(progress.ensureAnswer(root, 'one'), false);
  assert.equal(readFileSync(path.join(root, answer), 'utf8'), 'mine');
});

test('the status follows the file and its grade', () => {
  const root = folderWith(exerciseFiles());
  const status = () => progress.statusOf(root, 'one');
  assert.equal(status(), 'not started');
  folderWith({ [answer]: 'mine' }, root);
  assert.equal(status(), 'not graded');
  const grade = {
    version: 1,
    exercise: 'one',
    verdict: 'passed',
    gradedAt: new Date().toISOString(),
    durationMs: 1,
    checks: [],
  };
  progress.storeGrade(root, grade, progress.fingerprint(root, answer));
  assert.equal(status(), 'passed');
  folderWith({ [answer]: 'changed' }, root);
  assert.equal(status(), 'edited since');
});

test('hints come one more at a time, and stop at the last', () => {
  const root = folderWith(exerciseFiles());
  assert.deepEqual(
    [0, 0, 0].map(() => progress.nextHint(root, 'one', 2)),
    [1, 2, 2],
  );
});

test('a folder with no definition and a misspelt lesson are findings', () => {
  const root = folderWith({
    ...exerciseFiles({ lesson: 'frist-test' }),
    'examples/exercises/lost/a.spec.ts': '',
  });
  const [stray, slip] = readCourseExercises(root, ['first-test']).findings;
  assert.equal(stray.file, 'examples/exercises/lost/a.spec.ts');
  assert.deepEqual([slip.line, slip.remedy], [4, 'Did you mean "first-test"?']);
});

// Git's index, not the working files: a learner's edits are theirs to keep.
test('every exercise is committed unsolved', (t) => {
  const listed = spawnSync(
    'git',
    ['ls-files', '--stage', 'examples/exercises'],
    { cwd: project, encoding: 'utf8' },
  );
  if (!listed.stdout) return t.skip('This copy is not under Git.');
  const blobOf = (file) =>
    listed.stdout
      .split('\n')
      .find((line) => line.endsWith(`\t${file}`))
      ?.split(' ')[1];
  for (const files of exerciseIds(project).map(filesOf)) {
    assert.equal(
      blobOf(files.answer),
      blobOf(files.starter),
      `${files.answer} is not committed as a copy of starter.spec.ts.`,
    );
  }
});
