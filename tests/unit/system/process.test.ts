import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { startNode } from '../../../src/system/process.ts';

async function stop(code, options) {
  const stopper = new AbortController();
  const { child, ended } = startNode(
    ['-e', `${code}; setInterval(() => {}, 1000); console.log('ready')`],
    { signal: stopper.signal, ...options },
  );
  await once(child.stdout, 'data');
  stopper.abort();
  return ended;
}

const ways = process.platform === 'win32' ? [true] : [true, false];
for (const byPipe of ways) {
  const way = byPipe ? 'through a pipe' : 'by a signal';

  test(`a program that is stopped ${way} can clean up`, async () => {
    const code = `process.on('SIGINT', () => process.exit(7))`;
    assert.equal(await stop(code, { byPipe }), 7);
    assert.equal(await stop(code, { byPipe, strays: 'SIGKILL' }), 7);
  });

  test(`one that will not stop ${way} is killed`, async () => {
    const code = `process.on('SIGINT', () => {})`;
    assert.equal(await stop(code, { byPipe, graceMs: 1 }), 1);
  });
}

test('one that listens for nothing ends as after Ctrl-C', async () => {
  assert.equal(await stop('', { byPipe: true }), 130);
});

test('the pipe keeps no program alive, and its children do not see it', async () => {
  const code = `process.exit(process.env.SUREFOOT_STOP_PIPE ? 1 : 0)`;
  assert.equal(await startNode(['-e', code], { byPipe: true }).ended, 0);
  assert.equal(await startNode(['-e', '0'], { byPipe: true }).ended, 0);
});
