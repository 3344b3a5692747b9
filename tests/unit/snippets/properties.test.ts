import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import * as fc from 'fast-check';
import {
  checkSource,
  cutSnippet,
  listRegions,
} from '../../../src/snippets/index.ts';
import { repository } from './repository.ts';

const SEEDED = { seed: 20_417, numRuns: 150 };
const SYNTAX = {
  'a.ts': [(text) => `// ${text}`, (text) => `say("${text}");`],
  'a.sh': [(text) => `# ${text}`, (text) => `echo '${text}'`],
  'a.css': [(text) => `/* ${text} */`, (text) => `a { content: "${text}" }`],
  'a.html': [(text) => `<!-- ${text} -->`, (text) => `<br title="${text}">`],
  'a.yml': [(text) => `# ${text}`, (text) => `- "${text}"`],
};
const WORDS = [
  'café',
  '日本語',
  'שלום',
  '🥾',
  '</script>',
  '`{}`',
  '// #endregion',
  '# #region x',
  '/* #endregion */',
  '<!-- #endregion -->',
];

const { body } = fc.letrec((tie) => ({
  body: fc.array(
    fc.oneof({ maxDepth: 3 }, fc.constantFrom(...WORDS), tie('body')),
    { minLength: 1, maxLength: 3 },
  ),
}));
const files = fc
  .tuple(fc.constantFrom(...Object.keys(SYNTAX)), body)
  .map(([file, tree]) => write(file, tree));

/** Writes a tree as nested regions, each name a prefix of those inside it. */
function write(file, tree) {
  const [comment, statement] = SYNTAX[file];
  const lines = [];
  const regions = [];
  function add(items, name, depth) {
    const indent = file === 'a.yml' ? '' : '  '.repeat(depth);
    const shown = [];
    lines.push(indent + comment(`#region ${name}`));
    items.forEach((item, index) => {
      if (typeof item === 'string')
        shown.push(lines.push(indent + statement(item)));
      else
        shown.push(...add(item, `${name}${'.-é'[index]}${index}`, depth + 1));
    });
    lines.push(indent + comment('#endregion'));
    regions.push({ name, shown });
    return shown;
  }
  add(tree, 'r', 1);
  return { file, lines, regions };
}

const root = repository({});
const save = (file, text) => writeFileSync(path.join(root, file), text);

test('every region gives exactly its own lines, less their common indentation', async () => {
  const property = fc.property(files, ({ file, lines, regions }) => {
    save(file, lines.join('\n'));
    assert.deepEqual(checkSource(root, file), []);
    for (const { name, shown } of regions) {
      const snippet = cutSnippet(root, file, name);
      const written = shown.map((line) => lines[line - 1]);
      const margin = Math.min(...written.map((line) => line.search(/\S/)));
      assert.deepEqual(snippet.lines, shown);
      assert.deepEqual(
        snippet.code.split('\n'),
        written.map((line) => line.slice(margin)),
      );
    }
  });
  await fc.assert(property, SEEDED);
});

test('the way a file is saved does not change its snippets', async () => {
  const habits = fc.record({
    mark: fc.constantFrom('', '\uFEFF'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    indent: fc.constantFrom('  ', '\t'),
    trailing: fc.constantFrom('', '  ', '\t'),
    finalNewline: fc.boolean(),
  });
  const property = fc.property(
    files,
    habits,
    ({ file, lines, regions }, habit) => {
      const cutAll = () =>
        [{}, ...regions].map(({ name }) => cutSnippet(root, file, name));
      save(file, `${lines.join('\n')}\n`);
      const clean = cutAll();
      const saved = lines.map(
        (line) => line.replaceAll('  ', habit.indent) + habit.trailing,
      );
      save(
        file,
        habit.mark +
          saved.join(habit.end) +
          (habit.finalNewline ? habit.end : ''),
      );
      assert.deepEqual(cutAll(), clean);
    },
  );
  await fc.assert(property, SEEDED);
});

test('losing any one marker is reported', async () => {
  const property = fc.property(files, fc.nat(), ({ file, lines }, pick) => {
    save(file, lines.join('\n'));
    const markers = listRegions(root, file).flatMap(({ line, endLine }) => [
      line,
      endLine,
    ]);
    save(
      file,
      lines.toSpliced(markers[pick % markers.length] - 1, 1).join('\n'),
    );
    const reasons = checkSource(root, file).map(({ reason }) => reason);
    assert.match(reasons.join(), /never closed|closes no region/);
  });
  await fc.assert(property, SEEDED);
});

test('any jumble gives a snippet or an error on one of its lines, never a crash', async () => {
  const pieces = fc.constantFrom(
    ...WORDS,
    ...'\n\n\n\t "\'`\\#(){}|:-',
    '$(',
    '<<a',
    '/*',
    '<!--',
    '<script>',
    '<table>',
  );
  const property = fc.property(
    fc.constantFrom(...Object.keys(SYNTAX)),
    fc.array(pieces, { maxLength: 20, size: 'max' }),
    (file, parts) => {
      const text = parts.join('');
      save(file, text);
      const errors = checkSource(root, file);
      for (const { line } of errors)
        assert.ok(line >= 1 && line <= text.split('\n').length);
      if (errors.length === 0) assert.notEqual(cutSnippet(root, file).code, '');
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
