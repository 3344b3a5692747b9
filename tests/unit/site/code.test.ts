import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseFragment } from 'parse5';
import {
  changedLines,
  findSpoilers,
  linesHtml,
  parseHighlight,
} from '../../../src/site/code-lines.ts';
import { highlight, highlightSnippet } from '../../../src/site/highlight.ts';

const textOf = (node): string =>
  node.value ?? node.childNodes.map(textOf).join('');

test('the text of a listing is exactly its code', async () => {
  const code =
    'const a = `</script> ${b} &amp; {}`;\n\n\tc("<!--"); // Fails here';
  const lines = (await highlight(code, 'ts')).map((tokens) => ({
    tokens,
    marks: [],
    spoilerFrom: 11,
  }));
  const html = linesHtml(lines);
  assert.equal(textOf(parseFragment(html)), code);
  assert.match(html, /class="keyword">const/);
  assert.doesNotMatch(html, /style=/);
});

test('a snippet is coloured as it is in its file', async () => {
  const snippet = { code: 'readonly page;', language: 'ts', lines: [2] };
  const [tokens] = await highlightSnippet(
    snippet,
    'class A {\n  readonly page;\n}',
  );
  assert.equal(tokens.find(({ text }) => text === 'readonly')?.kind, 'keyword');
});

test('an unknown language is shown plain', async () => {
  assert.deepEqual(await highlight('a b', 'text'), [[{ text: 'a b' }]]);
});

test('highlight counts shown lines from 1', () => {
  assert.deepEqual([...parseHighlight('2, 4-5', 5)], [1, 3, 4]);
});

for (const ranges of ['0', '6', '4-6', '3-2', 'two', '1,']) {
  test(`highlight="${ranges}" is refused for five lines`, () => {
    assert.throws(() => parseHighlight(ranges, 5), /5 lines shown/);
  });
}

test('a diff marks changed lines, and not indentation', () => {
  assert.deepEqual(changedLines('a\nb\nc', 'x\n  a\nc'), {
    removed: new Set([1]),
    added: new Set([0]),
  });
});

test('a prediction conceals the declared failure and its note', () => {
  const code = [
    'test("t", () => {',
    '  test.fail(',
    '    true,',
    '    "f(); x",',
    '  );',
    '',
    '  a(); // Fails here',
    '  // Fails here, as',
    '  // it is late.',
    '  b();',
    '});',
  ];
  assert.deepEqual(Object.fromEntries(findSpoilers(code.join('\n'))), {
    1: 0,
    2: 0,
    3: 0,
    4: 0,
    5: 0,
    6: 6,
    7: 0,
    8: 0,
  });
});
