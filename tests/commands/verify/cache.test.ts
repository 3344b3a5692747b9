import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import * as fc from 'fast-check';
import { readRecord } from '../../../src/evidence/store.ts';
import { essence } from './course.ts';
import {
  CART,
  CONFIG,
  createSmallCourse,
  PRICES,
  prose,
  SHOP,
  spec,
} from './small-course.ts';

const ALL = ['one', 'two', 'three'];
let course;
before(async () => {
  course = createSmallCourse();
  assert.deepEqual((await course.verify()).findings, []);
});

/** The lessons whose spec file runs again after `file` is added to. */
async function rerunAfter(file, options) {
  if (file) course.write({ [file]: `${course.read(file)}\n` });
  const started = [];
  const seen = () => ALL.map((slug) => course.stampOf(spec(slug)));
  const stamps = seen();
  const { findings } = await course.verify({
    onProgress: (progress) => started.push(progress),
    ...options,
  });
  assert.deepEqual(findings, []);
  const rerun = ALL.filter((_, index) => seen()[index] !== stamps[index]);
  assert.equal(started.length > 0, rerun.length > 0);
  return rerun;
}

for (const [what, file, expected] of [
  ['prose', prose('one'), []],
  ['one example', spec('two'), ['two']],
  ['a shared page object', CART, ['one', 'two']],
  ['a data file', PRICES, ['three']],
  ['the config', CONFIG, ALL],
  ['the shop', SHOP, ALL],
]) {
  test(`an edit to ${what} reruns [${expected}]`, async () => {
    assert.deepEqual(await rerunAfter(file), expected);
  });
}

test('--force reruns everything', async () => {
  assert.deepEqual(await rerunAfter(undefined, { force: true }), ALL);
});

test('naming a lesson runs only what it needs', async () => {
  const options = { force: true, slugs: ['three'] };
  assert.deepEqual(await rerunAfter(undefined, options), ['three']);
});

test('a run of the spec files alone leaves the commands for later', async () => {
  const other = createSmallCourse({
    [prose('command')]: '<Snippet file="examples/lessons/one/run.sh" />',
    'examples/lessons/one/run.sh': 'npm run examples -- lessons/one\n',
  });
  const { snippets } = await other.verify({ specsOnly: true });
  assert.deepEqual([snippets.passes, snippets.ran], [4, 0]);
});

test('another browser reruns everything', async () => {
  assert.deepEqual(await rerunAfter(undefined, { browser: 'None 2' }), ALL);
  assert.equal(readRecord(course.root, spec('one')).tools.browser, 'None 2');
});

test('a lesson verified alone can rely on the tests of another', async () => {
  const { findings } = await createSmallCourse().verify({ slugs: ['one'] });
  assert.deepEqual(findings, []);
});

/** Each edit is a switch: made when the file lacks it, and else undone. */
const EDITS = [
  [SHOP, 'PRICE = 40', 'PRICE = 41'],
  [PRICES, '[40]', '[41]'],
  [CART, 'return 1', 'return 7'],
  [CART, 'class Cart {', 'class Cart { spare() { return 2; }'],
  [CONFIG, 'workers: 1,', 'workers: 1 , grepInvert: /the test/,'],
  [spec('one'), "test('the", "test.skip('the"],
  [spec('one'), '#region shown', '#region hidden'],
  [spec('two'), 'new Cart().remove()', '0 * new Cart().add()'],
  [spec('two'), "test('another", "test.only('another"],
  [spec('three'), '// #region', '\n/* moved */\n// #region'],
  [prose('one'), `<Snippet file="${CART}" />`, 'No page object.'],
];

test('after any edits, the cached verdict is that of a cold run', async () => {
  const warm = createSmallCourse();
  const cold = createSmallCourse();
  const verdicts = new Set();
  let made = [];
  await warm.verify();

  // One long walk, so that each step meets the cache that all before it left.
  // It makes every edit, some on top of the last, and ends with all undone.
  const count = { minLength: EDITS.length };
  const [[order, onTop]] = await fc.sample(
    fc.tuple(fc.shuffledSubarray(EDITS, count), fc.subarray(EDITS)),
    { seed: 20261220, numRuns: 1 },
  );
  const states = order.map((edit, index) =>
    index > 0 && onTop.includes(edit) ? [order[index - 1], edit] : [edit],
  );
  assert.ok(states.some((edits) => edits.length === 2));
  for (const edits of [...states, []]) {
    for (const one of [warm, cold]) {
      for (const [file, from, to] of made) one.edit(file, to, from);
      for (const [file, from, to] of edits) one.edit(file, from, to);
    }
    made = edits;
    cold.forget();
    const [cached, fresh] = await Promise.all([warm.verify(), cold.verify()]);
    assert.deepEqual(essence(cached), essence(fresh), JSON.stringify(edits));
    verdicts.add(JSON.stringify(essence(fresh)));
  }
  assert.ok(verdicts.size >= 9, 'The edits should lead to many verdicts.');
});
