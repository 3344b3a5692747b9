import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { serveSite } from '../../../src/publish/server.js';
import { PACKED_SITE, stampSite } from '../../../src/package/sources.js';
import { folderWith, PROJECT, writeFiles } from '../publish/folder.ts';

const SAYS_HOW_IT_RAN = `console.log(JSON.stringify([process.cwd(), ...process.argv.slice(2)]));`;

/** The command, in a package whose `npm start` only says how it was run. */
function install(t, files = {}) {
  const root = folderWith(t, {
    'package.json': '{ "type": "module" }',
    '.surefoot/packed/lockfile.json': '{}',
    'src/cli/launch.js': SAYS_HOW_IT_RAN,
    ...files,
  });
  for (const name of ['kit', 'package', 'publish', 'setup', 'system']) {
    const [from, to] = [PROJECT, root].map((top) =>
      path.join(top, 'src', name),
    );
    fs.cpSync(from, to, { recursive: true });
  }
  const run = (line) =>
    spawnSync(process.execPath, ['src/package/bin.js', ...line.split(' ')], {
      cwd: root,
      env: { ...process.env, XDG_CACHE_HOME: path.join(root, 'cache') },
      encoding: 'utf8',
    });
  const started = () => {
    const { stdout } = run('serve --port 0 --shop-port 0');
    return JSON.parse(stdout.trim().split('\n').at(-1));
  };
  return { root, run, started };
}

const MISTAKES = {
  srve: [2, /no command "srve".*Usage/s],
  'serve --prot 1': [2, /Unknown option '--prot'/],
  'serve --port 70000': [2, /0 to 65535/],
  'serve here': [2, /options only/],
  init: [2, /one folder/],
  'init my kit': [2, /quotes/],
  'init package.json': [1, /is a file, so nothing was written/],
  'init .': [1, /is not empty, so nothing was written/],
};
for (const [line, [code, message]] of Object.entries(MISTAKES)) {
  test(`"surefoot ${line}" is refused with the reason`, (t) => {
    const { status, stderr } = install(t).run(line);
    assert.match(stderr, message);
    assert.equal(status, code);
  });
}

test('a busy port is reported before anything is set up', async (t) => {
  const other = await serveSite();
  t.after(other.close);
  const { root, run } = install(t);
  const { stderr } = run(
    `serve --port 0 --shop-port ${new URL(other.url).port}`,
  );
  assert.match(stderr, /in use.*\n.*--shop-port <number>/);
  assert.ok(!fs.existsSync(path.join(root, 'cache')));
});

test('with a stale site, serve starts a copy in the cache, lockfile and all', (t) => {
  const { root, started } = install(t, { [`${PACKED_SITE}/index.html`]: '' });
  stampSite(path.join(root, PACKED_SITE), { sources: 'others', base: '/' });
  const [folder, ...args] = started();
  assert.equal(path.dirname(folder), path.join(root, 'cache/surefoot'));
  assert.deepEqual(args, ['start', '--port=0', '--shop-port=0']);
  assert.ok(fs.existsSync(path.join(folder, 'package-lock.json')));
});

test('the copy is kept for the same sources, and not for others', (t) => {
  const { root, started } = install(t);
  const [folder] = started();
  writeFiles(folder, { evidence: '' });
  assert.ok(fs.existsSync(path.join(started()[0], 'evidence')));
  writeFiles(root, { 'examples/new.spec.ts': '' });
  assert.notEqual(started()[0], folder);
});

test('a package with no lockfile has npm make one', (t) => {
  const { root, started } = install(t);
  fs.rmSync(path.join(root, '.surefoot'), { recursive: true });
  const lockfile = fs.readFileSync(
    path.join(started()[0], 'package-lock.json'),
  );
  assert.equal(JSON.parse(lockfile).lockfileVersion, 3);
});
