import assert from 'node:assert/strict';
import { statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import {
  checkSource,
  commentsOf,
  cutSnippet,
  listRegions,
  nearest,
  readSource,
} from '../../../src/snippets/index.ts';
import { repository } from './repository.ts';

const holding = (...lines) => repository({ 'a.ts': lines.join('\n') });
const region = (name, ...lines) =>
  [`// #region ${name}`, ...lines, '// #endregion'].join('\n');
const code = (root, name) => cutSnippet(root, 'a.ts', name).code;

test('a snippet is dedented, loses markers and blank edges, and knows its lines', () => {
  const root = holding(
    '{',
    region('outer', '', '  if (a)', region('inner', '    b();'), ''),
    '}',
  );
  assert.deepEqual(cutSnippet(root, 'a.ts', 'outer'), {
    file: 'a.ts',
    region: 'outer',
    language: 'ts',
    code: 'if (a)\n  b();',
    lines: [4, 6],
  });
  assert.deepEqual(listRegions(root, 'a.ts'), [
    { name: 'outer', line: 2, endLine: 9 },
    { name: 'inner', line: 5, endLine: 7 },
  ]);
});

test('no region means the whole file, without its markers', () => {
  assert.equal(code(holding('a();', region('b', 'b();'), '')), 'a();\nb();');
});

test('trailing spaces are dropped, except inside a template', () => {
  assert.equal(
    code(holding('a(`x  ', '  ', 'y${b(  ', ')}`);  ')),
    'a(`x  \n  \ny${b(\n)}`);',
  );
});

test('code that means something to HTML or MDX is cut exactly', () => {
  const line = 'a("</script>", `${{}}`, "```", "$&", "&amp;");';
  assert.equal(code(holding(region('a', line)), 'a'), line);
});

test('region names match however their accents are composed', () => {
  const root = holding(region('cafe\u0301', 'a();'));
  assert.equal(code(root, 'caf\u00e9'), 'a();');
  assert.equal(code(root, 'cafe\u0301'), 'a();');
});

test('a missing region suggests the nearest, or else lists them', () => {
  const root = holding(region('sleep', 'a();'));
  assert.throws(() => code(root, 'slepe'), { remedy: 'Did you mean "sleep"?' });
  assert.throws(() => code(root, 'checkout'), { remedy: /one of: sleep/ });
  assert.throws(() => code(root, ''), { reason: /no region ""/ });
});

for (const [what, text, line, reason] of [
  ['an empty region', region('bad', ' '), 4, /empty/],
  ['a region of comments', region('bad', '// a', '/* b', 'c */'), 4, /empty/],
  [
    'a duplicate',
    `${region('bad', 'a();')}\n${region('bad', 'b();')}`,
    7,
    /duplicated.*line 4/,
  ],
  ['an unclosed region', '// #region bad\na();', 4, /never closed/],
  [
    'a marker after code',
    'a(); // #region bad\nb();\n// #endregion',
    4,
    /shares its line/,
  ],
  [
    'an overlap',
    '// #region x\n// #region bad\na();\n// #endregion x',
    5,
    /never closed/,
  ],
  [
    'an unclosed inner region',
    region('x', '  // #region bad', '  a();'),
    5,
    /never closed/,
  ],
]) {
  test(`${what} is refused at its line and spares the other regions`, () => {
    const root = holding(
      region('before', 'x();'),
      text,
      region('after', 'y();'),
    );
    assert.throws(() => code(root, 'bad'), {
      name: 'SnippetError',
      file: 'a.ts',
      line,
      reason,
    });
    assert.equal(code(root, 'before') + code(root, 'after'), 'x();y();');
    assert.equal(checkSource(root, 'a.ts').length, 1);
  });
}

test('checkSource gives every problem of a file, in order', () => {
  const root = holding(
    '// #endregion',
    region('', 'a();'),
    region('two words', 'a();'),
    '// #endregion x',
  );
  assert.deepEqual(
    checkSource(root, 'a.ts').map(({ line, reason }) => [line, reason]),
    [
      [1, 'This #endregion closes no region.'],
      [2, 'This #region has no name.'],
      [5, '"two words" is not a valid region name.'],
      [8, 'This #endregion names "x", but no such region is open.'],
    ],
  );
});

test('a file with no code is empty', () => {
  assert.throws(() => code(holding('')), { reason: /empty/ });
  assert.match(checkSource(holding('// a'), 'a.ts')[0].reason, /empty/);
});

test('an edit is seen even if it keeps the size and time of the file', () => {
  const root = holding('a();');
  const file = path.join(root, 'a.ts');
  const { atime, mtime } = statSync(file);
  assert.equal(code(root), 'a();');
  writeFileSync(file, 'b();');
  utimesSync(file, atime, mtime);
  assert.equal(code(root), 'b();');
});

test('commentsOf gives comments without their delimiters', () => {
  const source = readSource(
    holding('a("// no"); // one', '/* two', 'lines */'),
    'a.ts',
  );
  assert.deepEqual(commentsOf(source), [
    { line: 1, endLine: 1, text: 'one' },
    { line: 2, endLine: 3, text: 'two\nlines' },
  ]);
});

test('nearest prefers the closest name and offers nothing far-fetched', () => {
  assert.equal(nearest('sign-n', ['sign-out', 'sign-in']), 'sign-in');
  assert.equal(nearest('checkout', ['sign-out', 'sleep']), undefined);
});
