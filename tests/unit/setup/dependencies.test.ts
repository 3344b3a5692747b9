import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { inspectInstall } from '../../../src/setup/dependencies.js';
import { folderWith, PROJECT } from '../publish/folder.ts';

const lock = (packages) => JSON.stringify({ packages });
const a = { 'node_modules/a': { version: '1.0.0' } };

function checkout(t, wanted = {}) {
  return folderWith(t, {
    'package.json': '{ "type": "module" }',
    'package-lock.json': lock({ '': {}, ...a, ...wanted }),
    'node_modules/.package-lock.json': lock(a),
    'node_modules/a/package.json': '{}',
    'node_modules/node/bin/node': '',
  });
}

test("an install is good without other platforms' packages", (t) => {
  const root = checkout(t, {
    'node_modules/b': { version: '1.0.0', optional: true },
  });
  assert.equal(inspectInstall(root).state, 'good');
});

for (const name of ['a', 'new']) {
  test(`an install is outdated when the lockfile wants ${name}@2`, (t) => {
    const root = checkout(t, {
      [`node_modules/${name}`]: { version: '2.0.0' },
    });
    assert.equal(inspectInstall(root).state, 'outdated');
  });
}

for (const missing of ['', '.package-lock.json', 'a', 'node/bin']) {
  test(`an install is incomplete without node_modules/${missing}`, (t) => {
    const root = checkout(t);
    rmSync(path.join(root, 'node_modules', missing), { recursive: true });
    assert.equal(inspectInstall(root).state, 'incomplete');
  });
}

/** Runs a copy of the launcher, with an npm that tells its arguments and fails. */
function launch(t, prepare = (root) => root) {
  const root = folderWith(t, {
    'package.json': '{ "type": "module" }',
    'package-lock.json': lock(a),
    'npm-cli.js':
      'console.log("npm", ...process.argv.slice(2)); process.exitCode = 1;',
  });
  for (const file of [
    'cli/launch.js',
    'setup/dependencies.js',
    'setup/npm.js',
  ]) {
    cpSync(path.join(PROJECT, 'src', file), path.join(root, 'src', file));
  }
  prepare(root);
  return spawnSync(process.execPath, ['src/cli/launch.js', 'start'], {
    cwd: root,
    encoding: 'utf8',
    env: { ...process.env, npm_execpath: path.join(root, 'npm-cli.js') },
  });
}

test('the launcher installs dev dependencies, and stops if it cannot', (t) => {
  const { status, stderr } = launch(t);
  assert.match(stderr, /npm ci --include=dev.*could not be installed/s);
  assert.equal(status, 1);
});

test("the launcher never reinstalls another checkout's linked modules", (t) => {
  const { stderr } = launch(t, (root) =>
    symlinkSync(folderWith(t), path.join(root, 'node_modules'), 'junction'),
  );
  assert.match(stderr, /it is a link/);
  assert.doesNotMatch(stderr, /Installing/);
});
