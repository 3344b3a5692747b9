import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import { withForwardSlashes } from '../../../src/cli/path-filters.ts';
import { OPTIONS, recoverOptions } from '../../../src/cli/swallowed-options.js';
import { tool } from '../../../src/cli/tools.ts';
import { COMMANDS, usage } from '../../../src/cli/usage.ts';
import { folderWith, PROJECT } from '../publish/folder.ts';

const examples = path.join(PROJECT, 'examples');

for (const [typed, passed = typed] of [
  ['lessons\\first-test', 'lessons/first-test'],
  ['.\\examples\\lessons\\first-test\\', 'lessons/first-test/'],
  ['./examples/lessons/first-test', 'lessons/first-test'],
  ['first-test\\cart.spec.ts:4', 'first-test/cart.spec.ts:4'],
  ['-c lessons\\a\\b.suite', '-c lessons/a/b.suite'],
  ['--config=lessons\\a\\b.suite', '--config=lessons/a/b.suite'],
  ['lessons/first-test/cart\\.spec'],
  ['lessons/first-test/\\w+.spec'],
  ['cart\\d'],
  ['--grep lessons\\b'],
]) {
  test(`Playwright is given ${passed} for ${typed}`, () => {
    const args = withForwardSlashes(typed.split(' '), examples);
    assert.equal(args.join(' '), passed);
  });
}

test('options that npm kept are given back, once', () => {
  const env = { npm_config_watch: 'true', npm_config_hint: '2' };
  assert.deepEqual(recoverOptions(['grade', 'x'], env), [
    '--hint=2',
    '--watch',
  ]);
  assert.deepEqual(env, {});
});

test("Playwright's -c and --no-deps are given back", () => {
  const env = { npm_config_call: 'exercises', npm_config_deps: '' };
  assert.deepEqual(recoverOptions(['examples'], env), [
    '--no-deps',
    '--config=exercises',
  ]);
});

test('an option that has lost its value stops the command', () => {
  const env = { npm_config_shop_port: 'true', npm_lifecycle_event: 'start' };
  assert.throws(
    () => recoverOptions(['start', '5000'], env),
    /--shop-port.*npm\.cmd run start --/s,
  );
});

test("a line of npm's settings is no option", (t) => {
  const folder = folderWith(t, { npmrc: 'timeout = 60000\n' });
  const env = {
    npm_config_userconfig: path.join(folder, 'npmrc'),
    npm_config_timeout: '60000',
  };
  assert.deepEqual(recoverOptions(['examples'], env), []);
});

test('nothing is added when the options arrived', () => {
  const env = { npm_config_json: 'true' };
  assert.deepEqual(recoverOptions(['grade', '--watch'], env), []);
});

const namesOf = (command) =>
  Object.values(OPTIONS[command] ?? {}).flatMap((names) => names.split(' '));

test('every option in the help of a command can be given back', () => {
  for (const [command, entry] of COMMANDS) {
    const lost = (usage(entry).match(/(?<=--)\w[\w-]+/g) ?? []).filter(
      (name) => name !== 'help' && !namesOf(command).includes(name),
    );
    assert.deepEqual(lost, [], command);
  }
});

test("the options given back to Playwright are Playwright's", () => {
  const args = [tool(PROJECT, 'playwright'), 'test', '--help'];
  const help = execFileSync(process.execPath, args, { encoding: 'utf8' });
  const unknown = namesOf('examples').filter(
    (one) => !help.includes(`--${one} `),
  );
  assert.deepEqual(unknown, []);
});
