import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { test } from 'node:test';
import {
  createSite,
  HANG,
  homePage,
  keepRunning,
  LESSON_PAGES,
  processesIn,
  until,
} from './start-course.ts';
import { CHECK_PRICE, lesson, testOf } from './verify/course.ts';

const ANY_PORTS = ['--port=0', '--shop-port=0'];
const onLinux = { skip: process.platform !== 'linux' };
const textAt = async (url) => (await fetch(url)).text();

async function start(t, course, env = {}) {
  const running = keepRunning(t, course, ['start', ...ANY_PORTS], env);
  const [, site, shop] = await running.says(/Course +(\S+)\s+Shop +(\S+)\s/);
  return { ...running, site, shop };
}

async function assertStopsCleanly(course, running, signal, code) {
  assert.ok(processesIn(course).length > 1);
  running.child.kill(signal);
  assert.equal((await running.ended).code, code);
  await until(() => processesIn(course).length === 0);
}

for (const option of ['port', 'shop-port']) {
  test(`a busy --${option} is named, with the way to choose another`, async (t) => {
    const other = createServer().listen(0, '127.0.0.1');
    t.after(() => other.close());
    await once(other, 'listening');
    const { port } = other.address();
    const { code, output } = await createSite().run([
      'start',
      ...ANY_PORTS,
      `--${option}=${port}`,
    ]);
    assert.match(
      output,
      new RegExp(`^Port ${port} is in use.*\n.*--${option} `),
    );
    assert.equal(code, 1);
  });
}

/** A test that logs its start, and ends when `reached-<name>` is written. */
const gated = (name, check = CHECK_PRICE) =>
  testOf(`test.setTimeout(0);
const fs = process.getBuiltinModule('fs');
fs.appendFileSync(process.env.REACHED, '${name} ');
await expect.poll(() => fs.existsSync(process.env.REACHED + '-${name}'), { timeout: 0, intervals: [50] }).toBe(true);
${check}`);

test('the open lesson is proven and shown before the rest, and nothing runs twice', async (t) => {
  const course = createSite({
    ...LESSON_PAGES,
    ...lesson('price', gated('price')),
    ...lesson('rope', gated('rope', 'expect(1).toBe(2);')),
    ...lesson('tent', gated('tent')),
  });
  const { site, shop, says, hangs } = await start(t, course);
  const tent = `${site}lessons/tent/`;
  assert.equal(await textAt(shop), '40');

  // With no page open, the first lesson goes first.
  await hangs();
  assert.match(await textAt(tent), /data-proof="pending".*waiting for their/s);
  course.write({ 'reached-price': '' });
  await until(() => course.read('reached') !== 'price ');
  assert.equal(course.read('reached'), 'price tent ');
  assert.match(await textAt(tent), /Running this page’s examples/);

  course.write({ 'reached-tent': '' });
  await until(() => course.read('reached').includes('rope'));
  assert.match(await textAt(tent), /data-proof="passes".*Running the others/s);

  course.write({ 'reached-rope': '' });
  await says(/1 finding in.*stays pending/s);
  assert.equal(course.read('reached'), 'price tent rope ');
  assert.match(await textAt(site), /data-proof="passes".*some checks failed/s);
  assert.deepEqual(Object.keys(course.book().faults), [
    'examples/lessons/rope/a.spec.ts#shown',
  ]);
  assert.equal(fs.readdirSync(course.at('.surefoot/builds')).length, 2);
  assert.equal(fs.existsSync(course.at('dist')), false);
});

test('with a browser that cannot start, it serves and says what to do', async (t) => {
  // Node is a real program, but refuses a browser's arguments.
  const env = { SUREFOOT_BROWSER: process.execPath };
  const { site, says } = await start(t, createSite(), env);
  await says(/would not start.*Point SUREFOOT_BROWSER.*stay pending/s);
  assert.match(await textAt(site), /data-proof="pending".*no browser/s);
});

test(
  'a signal during the first build leaves nothing behind',
  onLinux,
  async (t) => {
    const course = createSite(homePage('', HANG));
    const running = keepRunning(t, course, ['start', ...ANY_PORTS]);
    await running.hangs();
    await assertStopsCleanly(course, running, 'SIGTERM', 143);
    assert.deepEqual(fs.readdirSync(course.at('.surefoot/builds')), []);
  },
);

test(
  'Ctrl-C during verification leaves no process behind',
  onLinux,
  async (t) => {
    const course = createSite(
      lesson('price', testOf(`test.setTimeout(0);\n${HANG}`)),
    );
    const running = await start(t, course);
    await running.hangs();
    await assertStopsCleanly(course, running, 'SIGINT', 130);
  },
);

test(
  'dev verifies a saved example again, and ends with its terminal',
  onLinux,
  async (t) => {
    const course = createSite();
    const running = keepRunning(t, course, ['dev', ...ANY_PORTS]);
    await running.says(/No findings/);
    course.edit('examples/lessons/price/a.spec.ts', "'40'", "'41'");
    await running.says(/No findings.*a\.spec\.ts:\d+.*\d findings? in/s);
    const [fault] = Object.values(course.book().faults);
    assert.match(fault, /a\.spec\.ts:4\n.*"41"/s);
    await assertStopsCleanly(course, running, 'SIGHUP', 129);
  },
);
