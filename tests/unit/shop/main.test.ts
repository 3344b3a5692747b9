import assert from 'node:assert/strict';
import { test } from 'node:test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

const MAIN = path.join(import.meta.dirname, '../../../demo-app/src/main.ts');
const run = (...flags) =>
  spawnSync(process.execPath, [MAIN, '--stop-with-parent', ...flags], {
    encoding: 'utf8',
  });

test('the shop serves, holds its port and stops with its parent', async (t) => {
  const shop = spawn(process.execPath, [
    MAIN,
    '--port',
    '0',
    '--stop-with-parent',
  ]);
  t.after(() => shop.kill());
  const [line] = await once(shop.stdout, 'data');
  const [, url, port] =
    /^Switchback is listening on (http:\/\/127\.0\.0\.1:(\d+))\n$/.exec(line);
  assert.equal((await fetch(url)).status, 200);

  const second = spawnSync(process.execPath, [MAIN, '--port', port], {
    encoding: 'utf8',
  });
  assert.equal(second.status, 1);
  assert.match(second.stderr, /^Port \d+ is in use/);

  shop.stdin.end();
  assert.deepEqual(await once(shop, 'exit'), [0, null]);
});

test('a bad flag or port ends with the usage', () => {
  for (const { status, stderr } of [run('--prot'), run('--port', '70000')]) {
    assert.equal(status, 1);
    assert.match(stderr, /Usage:/);
  }
});
