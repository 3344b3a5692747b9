import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { move, writeWhole } from '../../../src/system/files.js';
import { withLock } from '../../../src/verify/lock.ts';
import { folderWith } from '../publish/folder.ts';

function holdOpen(t, times) {
  const rename = t.mock.method(fs, 'renameSync');
  for (let call = 0; call < times; call++) {
    rename.mock.mockImplementationOnce(() => {
      throw Object.assign(new Error('In use'), { code: 'EPERM' });
    }, call);
  }
  const root = folderWith(t, { a: 'text' });
  return [path.join(root, 'a'), path.join(root, 'b')];
}

test('a file is moved once the program that had it open lets go', (t) => {
  const [from, to] = holdOpen(t, 2);
  move(from, to, [0, 0]);
  assert.equal(fs.readFileSync(to, 'utf8'), 'text');
});

test('a file that stays open is named, and kept', (t) => {
  const [from, to] = holdOpen(t, 3);
  assert.throws(() => move(from, to, [0, 0]), /a could not be moved.*Close/s);
  assert.ok(fs.existsSync(from));
});

test('a write that fails leaves no draft', (t) => {
  const root = folderWith(t, { a: 'old' });
  assert.throws(() => writeWhole(path.join(root, 'a'), undefined));
  t.mock.method(fs, 'renameSync', () => assert.fail('No room'));
  assert.throws(() => writeWhole(path.join(root, 'a'), 'new'), /No room/);
  assert.deepEqual(fs.readdirSync(root), ['a']);
});

test('the lock on the evidence is one file', async (t) => {
  const root = folderWith(t);
  const held = await withLock({ root }, () =>
    fs.readdirSync(path.join(root, '.surefoot')),
  );
  assert.deepEqual(held, ['evidence.lock']);
});
