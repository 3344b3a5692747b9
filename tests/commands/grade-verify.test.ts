import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mergeShards } from '../../src/verify/index.ts';
import {
  ANSWER,
  exercise,
  exerciseCourse,
  FOLDER,
  RIGHT,
  WEAK,
} from './grade-course.ts';

const course = exerciseCourse();

test('an exercise is proven with its lesson, and not with another', async () => {
  assert.equal((await course.verify({ slugs: ['other'] })).jobs.ran, 0);
  assert.deepEqual((await course.verify({ slugs: ['cart'] })).findings, []);
  const { snippets, exercises } = course.book();
  assert.equal(exercises.twice, 'Catches the bug add-replaces-quantity');
  const [{ command }] = snippets[`${FOLDER}/solution.spec.ts#`].tests;
  const { code, output } = await course.run([
    'examples',
    ...command.split(' ').slice(4),
  ]);
  assert.equal(code, 0, output);
});

test('nothing that a learner does touches the evidence', async () => {
  await course.verify();
  for (const answer of [RIGHT, 'syntax error(', null]) {
    course.write({ [ANSWER]: answer, [`${FOLDER}/mine.spec.ts`]: '(' });
    assert.deepEqual((await course.review()).findings, []);
  }
  assert.deepEqual((await course.verify({ force: true })).findings, []);
});

test('a change to the definition or the starter makes the evidence stale', async () => {
  await course.verify();
  for (const file of [`${FOLDER}/exercise.json`, `${FOLDER}/starter.spec.ts`]) {
    const text = course.read(file);
    course.write({ [file]: `${text}\n` });
    assert.match(
      (await course.review()).findings[0].cause,
      /older than the code/,
    );
    course.write({ [file]: text });
  }
});

test('each kind of damage is a finding, all in one run', async () => {
  const damaged = exerciseCourse({
    ...exercise('sound'),
    ...exercise('solved', {}, { starter: RIGHT }),
    ...exercise('weak', {}, { solution: WEAK }),
    ...exercise('garbled', {}, { starter: `${WEAK}}` }),
    ...exercise(
      'hooked',
      { habits: ['hooks'] },
      { solution: `${RIGHT}test.afterEach(() => {});` },
    ),
    ...exercise('borrows', {}, { starter: `import './mine.ts';\n${WEAK}` }),
    'examples/exercises/borrows/mine.ts': '',
  });
  const found = (await damaged.verify()).findings
    .map(({ file, line, cause }) => `${file.slice(19)}:${line} ${cause}`)
    .sort();
  const expected = [
    /^borrows\/mine.ts:1 .*a learner may change/,
    /^garbled\/starter.spec.ts:8 The starter is broken/,
    /^hooked\/solution.spec.ts:8 The solution fails the check "Has no hooks"/,
    /^solved\/starter.spec.ts:1 The starter passes every check/,
    /^weak\/solution.spec.ts:1 The solution fails the check "Catches/,
  ];
  assert.equal(found.length, expected.length, found.join('\n'));
  for (const [index, pattern] of expected.entries())
    assert.match(found[index], pattern);
  assert.deepEqual(Object.keys(damaged.book().exercises), ['sound']);
});

test('shards share the exercises out, and a failure survives the merge', async () => {
  const split = exerciseCourse({
    ...exercise('a'),
    ...exercise('b', {}, { starter: RIGHT }),
  });
  for (const index of [1, 2]) {
    const { jobs } = await split.verify({ shard: { index, total: 2 } });
    assert.equal(jobs.ran, 3, 'a share of both solutions, and one exercise');
  }
  const { findings } = await mergeShards({
    root: split.root,
    folder: '.surefoot/shards',
  });
  assert.deepEqual(
    findings.map(({ file }) => file),
    ['examples/exercises/b/starter.spec.ts'],
  );
});
