import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { markdownToHtml } from 'satteri';
import { BUGS } from '../../../demo-app/src/conditions/bugs.ts';
import { filesOf, readExercises } from '../../../src/grader/exercise.ts';
import { HABITS } from '../../../src/grader/habits.ts';
import {
  readmeOf,
  withStaleReadme,
  writeReadmes,
} from '../../../src/grader/readme.ts';
import { describeTask } from '../../../src/grader/task.ts';
import { exerciseFiles, folderWith, project } from './folder.ts';

const README = filesOf('one').readme;
const readmeIn = (root) => readFileSync(path.join(root, README), 'utf8');

test("each exercise's README is up to date", () => {
  const stale = withStaleReadme(project).map(({ id }) => filesOf(id).readme);
  assert.ok(
    stale.length === 0,
    `Missing or out of date: ${stale.join(', ')}\nMake any change in exercise.json, then run "npm run format" and commit both.`,
  );
});

test('a task names every habit, and gives away no hint or hidden bug', () => {
  const exercises = readExercises(project);
  assert.ok(exercises.some(({ hidesBugs }) => hidesBugs));
  for (const exercise of exercises) {
    const { id, task, hints, habits, bugs, hidesBugs } = exercise;
    const text = describeTask(exercise);
    const faults = BUGS.filter(({ name }) => bugs.includes(name)).flatMap(
      ({ name, harm }) => [name, harm],
    );
    const told = [...task, ...habits.map((habit) => HABITS[habit].title)];
    for (const part of [...told, ...(hidesBugs ? [] : faults)])
      assert.ok(text.includes(part), `${id} lacks: ${part}`);
    for (const part of [...hints, ...(hidesBugs ? faults : [])])
      assert.ok(!text.includes(part), `${id} gives away: ${part}`);
  }
});

test('a README is written when it is missing or its task has changed', () => {
  const root = folderWith(exerciseFiles());
  assert.deepEqual(writeReadmes(root), [README]);
  folderWith({ [README]: readmeIn(root).replaceAll('\n', '\r\n') }, root);
  assert.deepEqual(writeReadmes(root), []);
  folderWith(exerciseFiles({ task: ['Do more.'] }), root);
  assert.deepEqual(writeReadmes(root), [README]);
  assert.match(readmeIn(root), /Do more\./);
});

test("a README of somebody's own is never overwritten", () => {
  const root = folderWith({ ...exerciseFiles(), [README]: 'My notes' });
  writeReadmes(root);
  assert.equal(readmeIn(root), 'My notes');
});

test('only backticks are markup in a task', async () => {
  const task = ['# 2 *or* <b>3</b> `a_*b`', '1. First'];
  const [exercise] = readExercises(folderWith(exerciseFiles({ task })));
  const { html } = await markdownToHtml(readmeOf(exercise));
  assert.match(
    html,
    /<p># 2 \*or\* &lt;b&gt;3&lt;\/b&gt; <code>a_\*b<\/code><\/p>\s*<p>1\. First/,
  );
});
