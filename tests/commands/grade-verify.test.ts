import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mergeShards } from '../../src/verify/index.ts';
import {
  ANSWER,
  exercise,
  exerciseCourse,
  FOLDER,
  RIGHT,
  spec,
  WEAK,
} from './grade-course.ts';

const MISSES = 'bug:add-replaces-quantity';
const wrong = (id, name, check, code) => ({
  [`examples/exercises/${id}/wrong/${name}.spec.ts`]: `// Fails ${check}: it is lax.\n${code}`,
});

const course = exerciseCourse({
  ...exercise('twice'),
  ...wrong('twice', 'solution', 'healthy', spec('expect(1).toBe(2);')),
});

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

test('a change to the definition, the starter or a wrong answer makes the evidence stale', async () => {
  await course.verify();
  for (const file of [
    'exercise.json',
    'starter.spec.ts',
    'wrong/solution.spec.ts',
  ].map((name) => `${FOLDER}/${name}`)) {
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
    ...wrong('sound', 'weak', MISSES, WEAK),
    ...exercise('lax', { habits: ['hooks'] }),
    ...wrong(
      'lax',
      'hooked',
      'habit:hooks',
      `${RIGHT}test.afterEach(() => {});`,
    ),
    ...wrong('lax', 'right', MISSES, RIGHT),
    ...wrong('lax', 'tidy', 'habit:hooks', WEAK),
    ...wrong('lax', 'torn', 'habit:hooks', '}'),
    ...wrong('lax', 'typo', 'healthy', spec('request.gte();')),
  });
  const found = (await damaged.verify()).findings
    .map(({ file, line, cause }) => `${file.slice(19)}:${line} ${cause}`)
    .sort();
  const expected = [
    /^borrows\/mine.ts:1 .*a learner may change/,
    /^garbled\/starter.spec.ts:8 The starter is broken/,
    /^hooked\/solution.spec.ts:8 The solution fails the check "Has no hooks"/,
    /^lax\/wrong\/right.spec.ts:1 .* passes the check "Catches/,
    /^lax\/wrong\/tidy.spec.ts:1 .* passes the check "Has no hooks"/,
    /^lax\/wrong\/torn.spec.ts:2 This answer is broken/,
    /^lax\/wrong\/typo.spec.ts:\d This answer is broken[^]*TypeError/,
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
