import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { chooseSteps, runSteps } from '../../../src/cli/steps.ts';
import { testSteps } from '../../../src/cli/test-steps.ts';
import { folderWith, PROJECT } from '../publish/folder.ts';

const run = (steps) =>
  runSteps(steps, new AbortController().signal, () => undefined);

test('a failure skips only the steps that need it', async () => {
  const results = await run([
    { name: 'a', run: () => Promise.reject(new Error('broken')) },
    { name: 'b', run: async () => 0, after: ['a'] },
    { name: 'c', run: async () => 0, after: ['b'] },
    { name: 'd', run: async () => 0 },
  ]);
  assert.deepEqual(
    results.map(({ outcome }) => outcome),
    ['failed', 'skipped', 'skipped', 'passed'],
  );
});

test('Firefox and WebKit run only when they are named', () => {
  const all = testSteps({ root: PROJECT, args: [] });
  const chosen = (...names) => chooseSteps(all, names).map(({ name }) => name);
  assert.deepEqual(
    all.map(({ name }) => name).filter((name) => !chosen().includes(name)),
    ['firefox', 'webkit'],
  );
  assert.deepEqual(chosen('firefox', 'lint'), ['lint', 'firefox']);
});

test('static checks run two at a time', async () => {
  let running = 0;
  let most = 0;
  const check = async () => {
    most = Math.max(most, ++running);
    await setImmediate();
    running--;
    return 0;
  };
  await run(
    ['a', 'b', 'c'].map((name) => ({ name, sideBySide: true, run: check })),
  );
  assert.equal(most, 2);
});

test('a step that runs alone neither starts early nor is overtaken', async () => {
  const events = [];
  const step = (name, sideBySide, turns = 1) => ({
    name,
    sideBySide,
    async run() {
      events.push(`+${name}`);
      for (let turn = 0; turn < turns; turn++) await setImmediate();
      events.push(`-${name}`);
      return 0;
    },
  });
  await run([
    step('first'),
    step('long', true, 9),
    step('a', true),
    step('b', true),
    step('last'),
  ]);
  assert.equal(
    events.join(' '),
    '+first -first +long +a -a +b -b -long +last -last',
  );
});

function unitStep(t, files, ...args) {
  const launcher = path.join(PROJECT, 'src/cli/launch.js');
  return spawnSync(process.execPath, [launcher, 'test', 'unit', ...args], {
    cwd: folderWith(t, files),
    env: {
      ...process.env,
      BASE_PATH: '/a/',
      GITHUB_ACTIONS: 'true',
      NODE_TEST_CONTEXT: undefined,
      FORCE_COLOR: '0',
    },
    encoding: 'utf8',
  });
}

const failing = { 'tests/unit/a/bad.test.ts': 'throw new Error("no");' };

test('a failed step fails the whole run', (t) => {
  const { status, stdout } = unitStep(t, failing);
  assert.match(stdout, /unit +failed/);
  assert.equal(status, 1);
});

test("a step runs the files that it is given, without the outer run's settings", (t) => {
  const good =
    'if (process.env.BASE_PATH || process.env.GITHUB_ACTIONS) throw new Error("leak");';
  const files = { ...failing, 'tests/unit/a/good.test.ts': good };
  const { status, stdout } = unitStep(
    t,
    files,
    '--',
    'tests/unit/a/good.test.ts',
  );
  assert.match(stdout, /pass 1.*unit +passed/s);
  assert.equal(status, 0);
});
