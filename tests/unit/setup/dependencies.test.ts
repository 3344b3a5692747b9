import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { inspectInstall } from '../../../src/setup/dependencies.js';
import { writeWhole } from '../../../src/system/files.js';
import { folderWith } from '../publish/folder.ts';
import { copyLauncher } from './launcher.ts';

const lock = (packages) => JSON.stringify({ packages });
const a = { 'node_modules/a': { version: '1.0.0' } };

function checkout(t, wanted = {}) {
  return folderWith(t, {
    'package.json': '{ "type": "module" }',
    'package-lock.json': lock({ '': {}, ...a, ...wanted }),
    'node_modules/.package-lock.json': lock(a),
    'node_modules/a/package.json': '{}',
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

for (const missing of ['', '.package-lock.json', 'a']) {
  test(`an install is incomplete without node_modules/${missing}`, (t) => {
    const root = checkout(t);
    rmSync(path.join(root, 'node_modules', missing), { recursive: true });
    assert.equal(inspectInstall(root).state, 'incomplete');
  });
}

test("an install is incomplete without this platform's native part", (t) => {
  const here = { optional: true, os: [process.platform], cpu: [process.arch] };
  const parts = { 'node_modules/glibc': here, 'node_modules/musl': here };
  const root = checkout(t, {
    'node_modules/a': {
      version: '1.0.0',
      optionalDependencies: { glibc: '1', musl: '1' },
    },
    ...parts,
  });
  assert.equal(inspectInstall(root).state, 'incomplete');

  const modules = path.join(root, 'node_modules');
  const listed = lock({ ...a, 'node_modules/musl': here });
  writeWhole(path.join(modules, '.package-lock.json'), listed);
  writeWhole(path.join(modules, 'musl/package.json'), '{}');
  assert.equal(inspectInstall(root).state, 'good');
});

/** Runs a copy of the launcher, with an npm that tells its arguments and fails. */
function launch(t, prepare = (root) => root) {
  const root = folderWith(t, {
    'package.json': '{ "type": "module" }',
    'package-lock.json': lock(a),
    'npm-cli.js':
      'console.log("npm", ...process.argv.slice(2)); process.exitCode = 1;',
  });
  copyLauncher(root);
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

test('an npm that ends well but installs nothing is not believed', (t) => {
  const { stderr } = launch(t, (root) =>
    writeWhole(path.join(root, 'npm-cli.js'), ''),
  );
  assert.match(stderr, /could not be installed/);
});

test("the launcher never reinstalls another checkout's linked modules", (t) => {
  const { stderr } = launch(t, (root) =>
    symlinkSync(folderWith(t), path.join(root, 'node_modules'), 'junction'),
  );
  assert.match(stderr, /it is a link/);
  assert.doesNotMatch(stderr, /Installing/);
});
