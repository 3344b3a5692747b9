import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { linesHtml } from '../../../src/site/code-lines.ts';
import { Evidence } from '../../../src/site/evidence.ts';
import { lessonContents } from '../../../src/site/lesson-contents.ts';
import { lessonMarkdown } from '../../../src/site/publishing/markdown/index.ts';
import {
  scaffoldingOf,
  sentencesOf,
} from '../../../src/site/scaffolding/index.ts';
import { NOTES_FILE, readNotes } from '../../../src/site/scaffolding/notes.ts';
import { folderWith, PROJECT } from '../publish/folder.ts';

const SPEC = 'examples/lessons/a/a.spec.ts';
const IMPORT = `import { buy, pay as settle, wrap } from '../../support/api.ts';`;
const NOTES = `
- from: examples/support/api.ts
  does: { buy: buys, pay: pays }
  atWork: use your API
  lesson: data
  section: Who pays, and how?
- does: { test.fail: declares, // Fails here: points }
  atWork: delete it
  lesson: dropped
  section: Gone
`;

function courseShowing(t, code, top = IMPORT) {
  const root = folderWith(t, {
    [NOTES_FILE]: NOTES,
    'src/content/lessons/basics/data.mdx': '## Who pays, and how?\r\n',
    [SPEC]: `${top}\n// #region shown\n${code}\n// #endregion\nbuy();\n`,
  });
  return new Evidence(root, true);
}

function find(t, code, top) {
  const course = courseShowing(t, code, top);
  const found = scaffoldingOf(course, course.cut(SPEC, 'shown'));
  return { ...found, lines: [...found.lines] };
}

test('helpers are marked under the names that the file gives them', (t) => {
  const { lines, notes } = find(t, 'settle();\nlook();\nbuy(settle);');
  assert.deepEqual(lines, [0, 2]);
  assert.deepEqual(notes.map(sentencesOf), [
    '`settle` pays; `buy` buys. At work, use your API.',
  ]);
  assert.equal(notes[0].link.address, '/lessons/data/#who-pays-and-how');
});

test('a helper is found through a namespace', (t) => {
  const top = `import * as api from '../../support/api.ts';`;
  assert.deepEqual(find(t, 'look();\napi.buy();', top).lines, [1]);
});

test('a namesake of a helper is not marked', (t) => {
  const code = `cart.buy('buy'); // buy\nlook({ buy: 1 });\nclass A { buy() {} }`;
  assert.deepEqual(find(t, code).lines, []);
  assert.deepEqual(
    find(t, 'buy();', `import { buy } from './api.ts';`).lines,
    [],
  );
});

test('a declared failure is marked whole, and a bare test.fail is not', (t) => {
  const code = `test.fail();\ntest.fail(\n  true,\n  'x',\n);\ntest.fail(isMac, 'x');\nlook(); // Fails here`;
  const { lines, notes } = find(t, code);
  assert.deepEqual(lines, [1, 2, 3, 4, 6]);
  assert.equal(notes[0].link, undefined);
});

test('a helper with no note is reported', (t) => {
  const { lines, unexplained } = find(t, 'wrap();');
  assert.deepEqual([lines, unexplained.map(({ key }) => key)], [[], ['wrap']]);
});

test('the mark adds no text to the code', () => {
  const line = { tokens: [{ text: 'buy();' }], marks: [], scaffolding: true };
  assert.match(linesHtml([line]), /class="dagger"/);
  assert.equal(linesHtml([line]).replaceAll(/<[^>]*>/g, ''), 'buy();');
});

test('the Markdown copy names the lines, and gives the notes', (t) => {
  const evidence = courseShowing(t, 'look();\nbuy();');
  const urlOf = (address) => `https://example.com${address}`;
  for (const name of ['Snippet', 'Predict']) {
    const mdx = `<${name} file="${SPEC}" region="shown" />`;
    assert.ok(
      lessonMarkdown(mdx, { evidence, urlOf }).includes(
        'Course scaffolding, on line 2:\n\n- `buy` buys. At work, use your API. See [Who pays, and how?](https://example.com/lessons/data/#who-pays-and-how).',
      ),
      name,
    );
  }
});

test('a faulty note is refused, with its line', (t) => {
  const read = (text) => () => readNotes(folderWith(t, { [NOTES_FILE]: text }));
  assert.throws(
    read(NOTES.replace('  atWork: delete it\n', '')),
    /yaml:7: atWork/,
  );
  assert.throws(read('- a: b\n- [\n'), /yaml:\d: This is not YAML/);
});

test('every helper that a listing of the course uses has a note', () => {
  const course = new Evidence(PROJECT, true);
  const read = (file) => readFileSync(path.join(PROJECT, file), 'utf8');
  const listings = [
    ...globSync('src/content/**/*.mdx', { cwd: PROJECT }).flatMap(
      (page) => lessonContents(read(page)).snippets,
    ),
    ...globSync('examples/exercises/*/solution{.spec.ts,/*.ts}', {
      cwd: PROJECT,
    }).map((file) => ({ file: file.replaceAll(path.sep, '/') })),
  ];
  assert.notEqual(listings.length, 0);
  const missing = listings.flatMap(({ file, region }) =>
    scaffoldingOf(course, course.cut(file, region)).unexplained.map(
      ({ key, from, line }) => `${file}:${line} uses ${key}, of ${from}`,
    ),
  );
  assert.deepEqual(missing, [], `Add a note for each to ${NOTES_FILE}.`);
});

test('every note of the course leads to a section of a lesson', () => {
  const lost = readNotes(PROJECT)
    .filter(({ link }) => !link)
    .map(({ lesson, section }) => `${lesson} has no heading "${section}"`);
  assert.deepEqual(lost, [], `Correct ${NOTES_FILE}.`);
});
