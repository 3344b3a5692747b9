import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { recordPath } from '../../../src/evidence/store.ts';
import { config, createCourse, essence, lesson, testOf } from './course.ts';
import { CART, CONFIG, createSmallCourse, SHOP, spec } from './small-course.ts';

async function until(condition) {
  while (!condition()) await setTimeout(20);
}

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** A test that tells its process id, and then waits for a file called `go`. */
const GATED = lesson(
  'gated',
  testOf(`const fs = await import('node:fs');
const gate = process.cwd() + '/../.surefoot/';
fs.writeFileSync(gate + 'pid.draft', String(process.ppid));
fs.renameSync(gate + 'pid.draft', gate + 'pid');
await expect.poll(() => fs.existsSync(gate + 'go'), { timeout: 0 }).toBe(true);
expect(1).toBe(1);`),
);
const reachesGate = (course) =>
  until(() => fs.existsSync(course.at('.surefoot/pid')));

test('a verify killed outright leaves no run behind, and no pass', async () => {
  const course = createSmallCourse(GATED);
  const { child } = course.start(['verify']);
  await reachesGate(course);
  child.kill('SIGKILL');
  await until(() => !isAlive(Number(course.read('.surefoot/pid'))));

  assert.match((await course.review()).findings[0].cause, /no evidence/);
  course.write({ '.surefoot/go': '' });
  assert.deepEqual((await course.verify()).findings, []);
});

test('a verify killed at any point never keeps an outdated pass', async () => {
  const course = createSmallCourse();
  await course.run(['verify']);
  course.edit(CART, 'return 1', 'return 7');
  // Whenever the kill lands, the outcome must be the same.
  for (const delay of [100, 300, 600, 900, 1200, 1600]) {
    const { child, ended } = course.start(['verify']);
    await setTimeout(delay);
    child.kill('SIGKILL');
    await ended;
    assert.notDeepEqual((await course.review()).findings, []);
  }
  assert.match((await course.run(['verify'])).output, /Received: 7/);
});

test('a second verify waits for the first, and reuses its work', async () => {
  const course = createSmallCourse(GATED);
  const first = course.verify();
  await reachesGate(course);
  const second = course.verify({
    onProgress: () => course.write({ '.surefoot/go': '' }),
  });
  assert.deepEqual(essence(await second), essence(await first));
  assert.deepEqual((await second).jobs, { ran: 0, reused: 4 });
});

test('a file saved during a run is run again', async () => {
  const course = createCourse(GATED);
  const verdict = course.verify();
  await reachesGate(course);
  course.edit(spec('gated'), 'expect(1)', 'expect(2)');
  course.write({ '.surefoot/go': '' });
  assert.match((await verdict).findings[0].cause, /Received: 2/);
});

test('a corrupt cache is run again, not believed', async () => {
  const course = createSmallCourse();
  const good = await course.verify();
  const record = (slug) => recordPath(course.root, spec(slug));
  const text = fs.readFileSync(record('one'), 'utf8');
  fs.writeFileSync(
    record('one'),
    text.replace('"assertions":1', '"assertions":9'),
  );
  fs.writeFileSync(record('two'), text);
  fs.truncateSync(record('three'), 40);
  course.write({
    '.surefoot/evidence/book.json': '{',
    '.surefoot/evidence.lock': 'not a lock, but long enough to be read as one',
  });
  const again = await course.verify();
  assert.deepEqual(again.jobs, { ran: 3, reused: 0 });
  assert.deepEqual(essence(again), essence(good));
});

test('a shop that dies cannot prove a deliberate failure', async () => {
  const course = createCourse(
    lesson(
      'dying',
      testOf(`test.fail(true, 'Expected: true');
await request.get('/die').catch(() => {});
expect(await request.get('/').then(() => true, () => false)).toBe(true);`),
    ),
  );
  await assert.rejects(course.verify(), /shop stopped in the middle/);
  assert.equal((await course.review()).findings.length, 1);
});

test('a skipped test is reported as such, though the shop has closed', async () => {
  const course = createCourse({
    ...lesson('skipped', testOf('expect(1).toBe(1);', 'test.skip')),
    [CONFIG]: config(`globalSetup: './support/close-shop.ts',`),
    'examples/support/close-shop.ts': `export default async () => {
  await fetch(process.env.SHOP_URL + '/die').catch(() => {});
};`,
  });
  assert.match((await course.verify()).findings[0].cause, /was skipped/);
});

test('a shop that will not start is a clear error', async () => {
  const course = createSmallCourse({ [SHOP]: `throw new Error('no stock');` });
  await assert.rejects(course.verify(), /shop would not start[^]*no stock/);
});

test('a browser that will not start is a clear error', async () => {
  const course = createCourse({
    ...lesson(
      'page',
      `test('opens', ({ page }) => { expect(page).toBeTruthy(); });`,
    ),
    [CONFIG]: config(
      'projects: [{ use: { launchOptions: { executablePath: process.execPath } } }],',
    ),
  });
  await assert.rejects(course.verify(), /browser would not start/);
});

test('a config that does not load is a clear error', async () => {
  const course = createSmallCourse({ [CONFIG]: 'export default {' });
  await assert.rejects(
    course.verify(),
    /playwright\.config\.ts[^]*SyntaxError/,
  );
});
