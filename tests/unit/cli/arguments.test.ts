import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { test } from 'node:test';
import { parseVerifyOptions } from '../../../src/cli/verify-options.ts';
import { folderWith, PROJECT } from '../publish/folder.ts';

function cli(t, line, env = {}) {
  const launcher = path.join(PROJECT, 'src/cli/launch.js');
  return spawnSync(process.execPath, [launcher, ...line.split(' ')], {
    cwd: folderWith(t),
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

const MISTAKES = {
  constructor: /no command "constructor"/,
  'verify --forse': /Unknown option '--forse'.*Usage: npm run verify/s,
  'demo --port 70000': /0 to 65535/,
  'lab a.yaml --variant a --case b --seed x': /whole number/,
  'test lnt': /no step "lnt"/,
  'test unit lint -- --fix': /just one step/,
};
for (const [line, message] of Object.entries(MISTAKES)) {
  test(`"${line}" is refused with the reason`, (t) => {
    const { status, stderr } = cli(t, line);
    assert.match(stderr, message);
    assert.equal(status, 2);
  });
}

test('--help describes a command without running it', (t) => {
  const { status, stdout } = cli(t, 'verify --help');
  assert.match(stdout, /--shard=i\/n/);
  assert.equal(status, 0);
});

test('a browser setting that points at nothing gets the remedy', (t) => {
  const { status, stderr } = cli(t, 'verify', { SUREFOOT_BROWSER: 'nowhere' });
  assert.match(stderr, /^SUREFOOT_BROWSER is "nowhere".*\n.*unset it.*\n$/);
  assert.equal(status, 1);
});

test('verify takes slugs, a shard and --force', () => {
  assert.deepEqual(parseVerifyOptions(['a', '--shard=2/3', '--force']), {
    slugs: ['a'],
    force: true,
    shard: { index: 2, total: 3 },
    merge: undefined,
  });
});

test("--merge's folder is optional, and nothing else may come with it", () => {
  assert.equal(parseVerifyOptions(['--merge']).merge, '.surefoot/shards');
  assert.equal(parseVerifyOptions(['--merge=a b']).merge, 'a b');
  assert.throws(() => parseVerifyOptions(['--merge', 'a']), /--merge=<folder>/);
});

test('a shard outside its total is refused', () => {
  for (const shard of ['0/2', '3/2', '1', 'a/b', '']) {
    assert.throws(() => parseVerifyOptions([`--shard=${shard}`]), /i\/n/);
  }
});
