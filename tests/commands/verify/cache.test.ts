import assert from 'node:assert/strict';
import fs from 'node:fs';
import { before, test } from 'node:test';
import * as fc from 'fast-check';
import { readRecord } from '../../../src/evidence/store.ts';
import { emptyFolder, essence } from './course.ts';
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

test('another browser reruns everything', async () => {
  assert.deepEqual(await rerunAfter(undefined, { browser: 'None 2' }), ALL);
  assert.equal(readRecord(course.root, spec('one')).tools.browser, 'None 2');
});

test('a lesson verified alone can rely on the tests of another', async () => {
  const { findings } = await createSmallCourse().verify({ slugs: ['one'] });
  assert.deepEqual(findings, []);
});

/** Each is a file, some text in it, and what to put in its place. */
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
  const sound = Object.fromEntries(
    EDITS.map(([file]) => [file, warm.read(file)]),
  );
  await warm.verify();
  const evidence = warm.at('.surefoot/evidence');
  const green = emptyFolder();
  fs.cpSync(evidence, green, { recursive: true });

  // Every edit begins a walk, and a few have another edit on top.
  const [onTop] = await fc.sample(
    fc.shuffledSubarray(EDITS, { minLength: 6, maxLength: 6 }),
    { seed: 20261220, numRuns: 1 },
  );
  const next = new Map(onTop.slice(0, 3).map((one, i) => [one, onTop[i + 3]]));
  for (const first of EDITS) {
    const walk = next.has(first) ? [first, next.get(first)] : [first];
    for (const edit of walk) {
      for (const one of [warm, cold]) one.edit(...edit);
      cold.forget();
      const [cached, fresh] = await Promise.all([warm.verify(), cold.verify()]);
      assert.deepEqual(essence(cached), essence(fresh), JSON.stringify(walk));
      verdicts.add(JSON.stringify(essence(fresh)));
    }
    // Back to green evidence too. Otherwise the undoing would cause reruns,
    // and those would hide a stale pass after the next edit.
    for (const one of [warm, cold]) one.write(sound);
    fs.cpSync(green, evidence, { recursive: true });
  }
  assert.ok(verdicts.size >= 9, 'The edits should lead to many verdicts.');
});
