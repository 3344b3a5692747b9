import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { folderWith, PROJECT } from '../publish/folder.ts';

const MAIN = 'node_modules/playwright/cli.js';
const BUNDLE = 'node_modules/playwright/lib/someBundle.js';
const bundleOf = (word) => `exports.tell = async () => {
  const { basename } = await import('node:path');
  return ['${word}', basename(__filename), /:(\\d+):/.exec(new Error().stack)[1]].join();
};`;

function install(t) {
  const root = folderWith(t, {
    [MAIN]: `require('./lib/someBundle.js').tell().then(console.log);`,
    [BUNDLE]: bundleOf('old'),
  });
  const cache = path.join(root, 'cache');
  const preload = path.join(PROJECT, 'src/cli/code-cache.cjs');
  return {
    root,
    entries: () => fs.readdirSync(cache).map((name) => path.join(cache, name)),
    run: () =>
      execFileSync(process.execPath, ['--require', preload, MAIN], {
        cwd: root,
        env: { ...process.env, SUREFOOT_CODE_CACHE: cache },
        encoding: 'utf8',
        stdio: 'pipe',
      }).trim(),
  };
}

test('a bundle behaves alike from the cache, which is written once', (t) => {
  const { run, entries } = install(t);
  assert.equal(run(), 'old,someBundle.js,3');
  const [entry] = entries();
  const { ino } = fs.statSync(entry);
  assert.equal(run(), 'old,someBundle.js,3');
  assert.equal(fs.statSync(entry).ino, ino);
});

test('a changed bundle of the same length is compiled again', (t) => {
  const { run, root } = install(t);
  run();
  fs.writeFileSync(path.join(root, BUNDLE), bundleOf('new'));
  assert.match(run(), /^new,/);
});

test('a damaged entry is replaced', (t) => {
  const { run, entries } = install(t);
  run();
  const [entry] = entries();
  const sound = fs.readFileSync(entry);
  const damaged = Buffer.from(sound).fill(0xff, sound.length >> 1);
  fs.writeFileSync(entry, damaged);
  assert.match(run(), /^old,/);
  assert.ok(!fs.readFileSync(entry).equals(damaged));
});
