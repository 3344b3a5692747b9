import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLessons } from '../../../src/verify/lessons/index.ts';
import { repository } from '../snippets/repository.ts';

const file = 'src/content/lessons/basics/first.mdx';
const read = (text) => readLessons(repository({ [file]: text }));
const LESSON = `---
title: Café
---

<Snippet file="a.ts" region={"b"} lines={3} open wide={true} dark={false} />

<Aside>
  - A <Option id={\`flake\`}>flake</Option>.
</Aside>

<Timeline events={[{ at: 1 }]} />
`;

test('a lesson lists its components at any depth, with their literal props', () => {
  const uses = [
    {
      component: 'Snippet',
      line: 5,
      props: { file: 'a.ts', region: 'b', lines: '3', open: true, wide: true },
    },
    { component: 'Aside', line: 7, props: {} },
    { component: 'Option', line: 8, props: { id: 'flake' } },
    { component: 'Timeline', line: 11, props: {} },
  ];
  assert.deepEqual(read(LESSON), {
    lessons: [{ slug: 'first', module: 'basics', file, uses }],
    findings: [],
  });
});

test('a byte-order mark, CRLF, tabs and trailing spaces change nothing', () => {
  const saved = `\uFEFF${LESSON.replace('  -', '\t-').replaceAll('\n', '  \r\n').trimEnd()}`;
  assert.deepEqual(read(saved), read(LESSON));
});

for (const [text, message] of [
  ['<Aside>', /not valid MDX.*closing tag/],
  ['a {b c}', /not valid MDX/],
  ['<Snipet file="a.ts" />', /Did you mean <Snippet>/],
  ['<snippet file="a.ts" />', /Did you mean <Snippet>/],
  ['<ui.Tabs />', /no component <ui.Tabs>/],
  ['<Snippet file={"a" + b} />', /"file".*literal/],
  ['<Snippet file="a.ts" region />', /"region".*literal/],
  ['<Compare before={`${a}`} after="b" />', /"before".*literal/],
  ['<Snippet file="a.ts" file="b.ts" />', /twice/],
  ['<Snippet {...props} />', /spread/],
  ['<div {...props} />', /spread/],
  ['import A from "./a.astro"', /import or export/],
  ['export const a = 1', /import or export/],
]) {
  test(`${text} is reported at its line`, () => {
    const [finding, ...others] = read(`Text.\n\n${text}\n`).findings;
    assert.deepEqual(finding.lesson, { slug: 'first', file, line: 3 });
    assert.match(`${finding.cause} ${finding.remedy}`, message);
    assert.deepEqual(others, []);
  });
}

test('one pass reports what is wrong with every file', () => {
  const files = {
    'a/same.mdx': 'Text.',
    'b/same.mdx': '<Nope />\n\n<pre />',
    'b/wide.mdx': Buffer.from('\uFEFFText.', 'utf16le'),
    'b/plain.md': 'Text.',
    'b/deep/down.mdx': 'Text.',
    'b/.#same.mdx': '<',
    'b/picture.png': '\0',
    'loose.mdx': 'Text.',
  };
  const entries = Object.entries(files).map(([name, text]) => [
    `src/content/lessons/${name}`,
    text,
  ]);
  const { lessons, findings } = readLessons(
    repository(Object.fromEntries(entries)),
  );
  const expected = [
    /^down.*module folder/,
    /^plain.*\.mdx/,
    /^same.*a\/same\.mdx/,
    /^same.*<Nope>/,
    /^same.*<pre>/,
    /^wide.*UTF-16LE/,
    /^loose.*module folder/,
  ];
  assert.equal(findings.length, expected.length);
  findings.forEach(({ lesson, cause }, index) =>
    assert.match(`${lesson.slug} ${cause}`, expected[index]),
  );
  assert.deepEqual(
    lessons.map(({ slug }) => slug),
    ['same', 'same', 'wide'],
  );
});

test('an empty lesson is reported', () => {
  assert.match(read('\n').findings[0].cause, /empty/);
});

test('a course with no lessons folder has no lessons', () => {
  assert.deepEqual(readLessons(repository({})), { lessons: [], findings: [] });
});
