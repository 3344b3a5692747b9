import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import {
  fallbackNode,
  FALLBACKS,
  floorOf,
  isNewEnough,
} from '../../../src/setup/node.js';
import { folderWith, PROJECT } from '../publish/folder.ts';
import { copyLauncher } from './launcher.ts';

for (const [version, forGrade, forStart] of [
  ['20.20.2', false, false],
  ['22.9.0', false, false],
  ['22.18.0', true, false],
  ['22.100.0', true, true],
  ['23.11.0', false, false],
  ['24.3.0', true, false],
  ['24.11.0', true, true],
  ['26.0.0', true, true],
]) {
  test(`Node ${version}: grade ${forGrade}, start ${forStart}`, () => {
    assert.equal(isNewEnough(version, 'grade'), forGrade);
    assert.equal(isNewEnough(version, 'start'), forStart);
  });
}

test('the floor of the site is the one that Astro asks for', () => {
  const astro = path.join(PROJECT, 'node_modules/astro/package.json');
  const { engines } = JSON.parse(fs.readFileSync(astro, 'utf8'));
  assert.equal(engines.node, `>=${floorOf('build')[0]}`);
});

test('every fallback can run the kit', () => {
  for (const [platform, [, version]] of Object.entries(FALLBACKS)) {
    assert.ok(isNewEnough(version, 'grade'), platform);
  }
});

for (const platform of ['freebsd-x64', 'win32-arm64']) {
  test(`on ${platform}, the site says which Node to install`, async (t) => {
    await assert.rejects(
      fallbackNode(folderWith(t), 'start', platform),
      new RegExp(`${platform}.*nodejs.org.*24\\.11\\.0.*22\\.23\\.4`, 's'),
    );
  });
}

/** An npm that "installs" a script in the place of Node. */
const npmThatGives = (script) => `import fs from 'node:fs';
const [, , , wanted, prefix] = process.argv;
const bin = prefix.slice(9) + '/node_modules/' + wanted.split('@')[0] + '/bin';
fs.mkdirSync(bin, { recursive: true });
fs.writeFileSync(bin + '/node', '#!/bin/sh\\n${script}', { mode: 0o755 });`;

function project(t, npm) {
  const root = folderWith(t, {
    'package.json': '{ "type": "module" }',
    'package-lock.json': '{ "packages": {} }',
    'node_modules/.package-lock.json': '{ "packages": {} }',
    'src/cli/main.ts': 'console.log("own Node");',
    'npm-cli.js': npm,
  });
  copyLauncher(root);
  const launch = (...flags) =>
    spawnSync(process.execPath, [...flags, 'src/cli/launch.js', 'grade', 'x'], {
      cwd: root,
      encoding: 'utf8',
      env: { ...process.env, npm_execpath: path.join(root, 'npm-cli.js') },
    });
  const kept = () => fs.readdirSync(path.join(root, '.surefoot/node'));
  return { launch, kept };
}

const UNFIT = '--no-experimental-strip-types';
const withShell = { skip: process.platform === 'win32' };

test('a Node that is new enough is used, and none is fetched', (t) => {
  const { stdout, stderr } = project(t, 'process.exit(1)').launch();
  assert.deepEqual([stdout, stderr], ['own Node\n', '']);
});

test('an unfit Node fetches another once', withShell, (t) => {
  const { launch, kept } = project(t, npmThatGives('echo fetched $2 $3'));
  assert.match(launch(UNFIT).stderr, /Fetching Node 2/);
  const { stdout, stderr } = launch(UNFIT);
  assert.deepEqual([stdout, stderr], ['fetched grade x\n', '']);
  assert.equal(kept().length, 1);
});

for (const [npm, cause] of [
  ['process.exit(1)', 'could not be fetched'],
  [npmThatGives('exit 1'), 'does not run on this system'],
]) {
  test(`a Node that ${cause} is not kept`, (t) => {
    const { launch, kept } = project(t, npm);
    const { status, stderr } = launch(UNFIT);
    assert.match(stderr, new RegExp(`${cause}.*Install.*22\\.18\\.0`, 's'));
    assert.deepEqual([status, kept()], [1, []]);
  });
}
