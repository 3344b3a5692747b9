import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { readSource } from '../../../src/snippets/index.ts';
import { repository } from './repository.ts';

const root = repository({
  'examples/cart.spec.ts': '\uFEFFa();\r\nb();\r',
  'node_modules/a/a.js': 'a();',
  '.git/HEAD': 'a',
});
const link = (target, name) =>
  symlinkSync(target, path.join(root, name), 'junction');
link(repository({ 'a.ts': 'a();' }), 'outside');
link(path.join(root, 'node_modules'), 'packages');
link(path.join(root, 'examples'), 'inside');
link(path.join(root, 'gone'), 'broken');

test('a source has LF line ends and no byte-order mark', () => {
  assert.deepEqual(readSource(root, './examples/cart.spec.ts'), {
    file: 'examples/cart.spec.ts',
    language: 'ts',
    text: 'a();\nb();\n',
  });
});

test('a link that stays in the repository is followed', () => {
  assert.equal(readSource(root, 'inside/cart.spec.ts').text, 'a();\nb();\n');
});

test('a file is found however its accents are composed', () => {
  assert.equal(
    readSource(repository({ 'cafe\u0301.ts': 'a' }), 'caf\u00e9.ts').text,
    'a',
  );
});

for (const [file, message] of [
  [
    'exmaples/carts.spec.ts',
    /does not exist. Did you mean "examples\/cart.spec.ts"/,
  ],
  ['examples/cart.spec.ts/a', /does not exist/],
  [
    'Examples/Cart.spec.ts',
    /wrong letter case. Write "examples\/cart.spec.ts"/,
  ],
  ['examples/../../a.ts', /leaves the repository/],
  ['outside/a.ts', /leaves the repository through a link/],
  ['packages/a/a.js', /node_modules through a link/],
  ['broken/a.ts', /link/],
  ['/examples/cart.spec.ts', /absolute/],
  ['C:/a.ts', /absolute/],
  ['examples\\cart.spec.ts', /backslash/],
  ['examples', /a folder/],
  ['', /names no file/],
  ['a\0.ts', /control character/],
  ['node_modules/a/a.js', /inside node_modules/],
  ['.git/HEAD', /inside .git/],
]) {
  test(`the path ${JSON.stringify(file)} is refused`, () => {
    assert.throws(() => readSource(root, file), {
      name: 'SnippetError',
      message,
    });
  });
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
for (const [what, bytes, reason, line = 1] of [
  ['UTF-16LE', utf16('\uFEFFa();'), /UTF-16LE/],
  ['UTF-16BE', utf16('\uFEFFa();').swap16(), /UTF-16BE/],
  ['UTF-16LE with no mark', utf16('a();'), /UTF-16LE/],
  ['UTF-16BE with no mark', utf16('a();').swap16(), /UTF-16BE/],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), /UTF-32LE/],
  ['a legacy code page', Buffer.from('a\r\ncafé', 'latin1'), /Windows-1252/, 2],
  ['binary data', Buffer.from('89504e470000000d', 'hex'), /binary/],
  ['more than 1 MB', 'a'.repeat(1_000_001), /over 1 MB/],
]) {
  test(`a file of ${what} is refused by name`, () => {
    assert.throws(() => readSource(repository({ 'a.ts': bytes }), 'a.ts'), {
      reason,
      line,
    });
  });
}

test('a file of exactly 1 MB is read', () => {
  const text = 'a'.repeat(1_000_000);
  assert.equal(readSource(repository({ 'a.txt': text }), 'a.txt').text, text);
});
