import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTar } from '../../../src/setup/tar.ts';

function entry(name, type, content = '') {
  const blocks = Buffer.alloc(512 + Math.ceil(content.length / 512) * 512);
  blocks.write(name);
  blocks.write(content.length.toString(8).padStart(11, '0'), 124);
  blocks.write(type, 156);
  blocks.write(content, 512);
  return blocks;
}

test('files of any length are read, and folders are passed over', () => {
  const files = [
    ['a/empty', ''],
    ['a/whole', 'x'.repeat(512)],
    ['a/over', 'y'.repeat(513)],
    ['last', 'z'],
  ];
  const archive = Buffer.concat([
    entry('a/', '5'),
    ...files.map(([name, content]) => entry(name, '0', content)),
    Buffer.alloc(1024),
  ]);
  const read = [...readTar(archive)].map(([name, bytes]) => [
    name,
    String(bytes),
  ]);
  assert.deepEqual(read, files);
});
