import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { before, test } from 'node:test';
import { mergeShards } from '../../../src/verify/index.ts';
import { emptyFolder, essence, lesson, page, show, testOf } from './course.ts';
import { EXPERIMENT_FILES } from './experiment-course.ts';
import { CART, createSmallCourse } from './small-course.ts';

const FILES = {
  ...EXPERIMENT_FILES,
  ...lesson('broken', testOf('expect(1).toBe(2);')),
  ...lesson('focused', testOf('expect(1).toBe(1);', 'test.only')),
  ...page('command', show('one', 'run.sh', '')),
  'examples/lessons/one/run.sh': 'npm run examples -- lessons/one\n',
};

/** As on CI: every shard has a checkout of its own, and so has the merge. */
const downloads = emptyFolder();
before(async () => {
  const runs = [1, 2, 3].map(async (index) => {
    const machine = createSmallCourse(FILES);
    await machine.verify({ shard: { index, total: 3 } });
    fs.cpSync(machine.at('.surefoot/shards'), downloads, { recursive: true });
  });
  await Promise.all(runs);
});

function mergeAfter(change) {
  const course = createSmallCourse(FILES);
  fs.cpSync(downloads, course.at('shards'), { recursive: true });
  change?.(course);
  return mergeShards({ root: course.root, folder: 'shards' });
}

test('merged shards give the verdict of one run', async () => {
  const whole = await createSmallCourse(FILES).verify();
  assert.equal(whole.findings.length, 2);
  assert.deepEqual(essence(await mergeAfter()), essence(whole));
});

test('every shard takes a share of the tests', () => {
  for (const shard of fs.readdirSync(downloads)) {
    const file = path.join(downloads, shard, 'shard.json');
    const { ran } = JSON.parse(fs.readFileSync(file, 'utf8')).content;
    const count = (key) => ran.flatMap((record) => record[key]).length;
    assert.ok(count('tests') > 0 && count('tests') < count('planned') / 2);
  }
});

test('a missing shard is refused', async () => {
  const lose = (course) =>
    fs.rmSync(course.at('shards/shard-2-of-3'), { recursive: true });
  await assert.rejects(mergeAfter(lose), /Shard 2\/3 is missing/);
});

test('a shard from other code is refused', async () => {
  const edit = (course) => course.edit(CART, 'return 1', 'return +1');
  await assert.rejects(mergeAfter(edit), /made from other code/);
});

test('a damaged shard is refused', async () => {
  const tamper = (course) =>
    course.edit('shards/shard-1-of-3/shard.json', '"passed"', '"failed"');
  await assert.rejects(mergeAfter(tamper), /is damaged/);
});

test('the command line splits, merges and annotates the lesson', async () => {
  const course = createSmallCourse(
    lesson('broken', testOf('expect(1).toBe(2);')),
  );
  for (const shard of ['--shard=1/2', '--shard=2/2']) {
    assert.equal((await course.run(['verify', shard])).code, 0);
  }
  const merged = await course.run(['verify', '--merge'], {
    GITHUB_ACTIONS: 'true',
  });
  assert.equal(merged.code, 1);
  assert.match(merged.output, /^::error file=src\/\S+\/broken\.mdx,line=5,/m);
});
