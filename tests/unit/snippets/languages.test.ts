import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundledLanguages } from 'shiki';
import { checkSource, cutSnippet } from '../../../src/snippets/index.ts';
import { repository } from './repository.ts';

const MARKS = {
  slashes: (text) => `// ${text}`,
  hash: (text) => `# ${text}`,
  bare: (text) => text,
  stars: (text) => `/* ${text} */`,
  html: (text) => `<!-- ${text} -->`,
};

// Each body holds something that a careless scanner would take for a marker or a quote.
for (const [file, mark, body] of [
  [
    'a.ts',
    'slashes',
    'const a = <T,>(b: T) => `\n// #endregion\n${`\n// #region x\n`}`;',
  ],
  ['a.ts', 'stars', "const quote = /['`]/;\n/*\n// #endregion\n*/"],
  ['a.mjs', 'slashes', 'await a("\\\n// #endregion");'],
  ['a.tsx', 'slashes', "<p>\n// #endregion\nit's\n</p>;"],
  [
    'a.yml',
    'hash',
    'run: | # why\n  # #endregion\n  a  \nb: "\n  # #endregion\n  "',
  ],
  ['a.yaml', 'bare', "a: [it's, {}]\nb: >\nc: ''\n# region of the bucket"],
  ['a.sh', 'hash', "cat <<'END' # it's\n# #endregion\nit's  \nEND"],
  [
    'a.sh',
    'hash',
    'echo "$(echo "it\'s")  \n# #endregion\n" \'\n# #endregion\n\'',
  ],
  ['a.sh', 'bare', "echo ${#a} $# a#b $((1 << 2)) \\' $'\\'' <<< x"],
  ['a.css', 'stars', 'a { content: "\\\n/* #endregion */"; b: url(/*) }'],
  [
    'a.html',
    'html',
    '<p title="\n<!-- #endregion -->\n"></p><textarea>  \n<!-- #endregion -->\n</textarea>',
  ],
  ['a.html', 'html', '<script>`\n<!-- #endregion -->\n`</script>'],
  ['tsconfig.json', 'slashes', '{ "a": "/* #endregion */" }'],
  ['Dockerfile', 'hash', 'RUN echo "# #endregion"'],
  ['.env.example', 'hash', "NAME=O'Brien"],
]) {
  test(`${file}: only real comments are markers around ${JSON.stringify(body)}`, () => {
    const text = [
      MARKS[mark]('#region a'),
      body,
      MARKS[mark]('#endregion'),
    ].join('\n');
    const root = repository({ [file]: text });
    const { code, language } = cutSnippet(root, file, 'a');
    assert.equal(code, body);
    assert.deepEqual(checkSource(root, file), []);
    assert.ok(language in bundledLanguages);
  });
}

for (const [where, file, text, code] of [
  [
    'a script of a page',
    'a.html',
    '<script>\n// #region a\nb();\n// #endregion\n</script>',
    'b();',
  ],
  [
    'a style of a page',
    'a.html',
    '<style>\n/* #region a */\nb {}\n/* #endregion */\n</style>',
    'b {}',
  ],
  [
    'a template element',
    'a.html',
    '<template>\n<!-- #region a -->\n<b>\n<!-- #endregion -->',
    '<b>',
  ],
  [
    'JSX',
    'a.tsx',
    '<p>\n{/* #region a */}\n<b />\n{/* #endregion */}\n</p>',
    '<b />',
  ],
]) {
  test(`a region may stand inside ${where}`, () => {
    assert.equal(
      cutSnippet(repository({ [file]: text }), file, 'a').code,
      code,
    );
  });
}

for (const [file, text] of [
  ['a.ts', 'a();\nconst = 1;\nb();'],
  ['a.yml', 'a:\n\tb: 1\n'],
  ['a.sh', 'a\necho "b\nc'],
  ['b.sh', 'a\ncat <<END\nc'],
  ['a.css', 'a {}\n/* b\n'],
  ['a.html', '<script>\nconst = 1;\n</script>'],
]) {
  test(`${file}: a syntax error is reported with its line`, () => {
    assert.throws(() => cutSnippet(repository({ [file]: text }), file), {
      line: 2,
      reason: /syntax error/,
    });
  });
}

for (const [file, text] of [
  ['a.json', '{ "a": "// #region a" }'],
  ['a.csv', '# #region a\n\tb,"c  \nd"\t'],
  ['a.txt', '// #region a'],
]) {
  test(`${file} is shown whole`, () => {
    const root = repository({ [file]: text });
    assert.equal(cutSnippet(root, file).code, text);
    assert.throws(() => cutSnippet(root, file, 'a'), { remedy: /shown whole/ });
  });
}
