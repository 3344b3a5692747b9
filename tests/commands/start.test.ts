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

test('the course is served as pending, and gains its proof without a restart', async (t) => {
  const waitForGate = `await expect.poll(() => process.getBuiltinModule('fs').existsSync(process.env.REACHED), { timeout: 0 }).toBe(true);`;
  const course = createSite(
    lesson(
      'price',
      testOf(`test.setTimeout(0);\n${waitForGate}\n${CHECK_PRICE}`),
    ),
  );
  const { site, shop, says } = await start(t, course);
  assert.match(await textAt(site), /data-proof="pending"/);
  assert.equal(await textAt(shop), '40');

  course.write({ reached: '' });
  await says(/Every snippet is proven/);
  assert.match(await textAt(site), /data-proof="passes"/);
  assert.equal(fs.existsSync(course.at('dist')), false);
});

test('with a browser that cannot start, it serves and says what to do', async (t) => {
  // Node is a real program, but refuses a browser's arguments.
  const env = { SUREFOOT_BROWSER: process.execPath };
  const { site, says } = await start(t, createSite(), env);
  await says(/would not start.*Point SUREFOOT_BROWSER.*stay pending/s);
  assert.match(await textAt(site), /data-proof="pending"/);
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
    await assertStopsCleanly(course, running, 'SIGHUP', 129);
  },
);
