import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { ESLint, Linter } from 'eslint';
import ts from 'typescript';
import typescript from 'typescript-eslint';
import { pasting } from '../../src/lint/pasting.js';
import { folderWith, PROJECT } from './publish/folder.ts';

const REFUSED = [
  `import.meta.dirname;`,
  `path.join(__dirname, 'a');`,
  `require('node:os');`,
  `await fetch('/');`,
  `for await (const line of []) line;`,
  `Promise.withResolvers();`,
  `Object.groupBy([], String);`,
  `Array.fromAsync([]);`,
  `new Set().union(new Set());`,
  `[1].values().map(String);`,
  `globSync('*');`,
  `fs.globSync('*');`,
  `path.join(new DatabaseSync('a').location());`,
];
const ALLOWED = [
  `import fs, { globSync } from 'node:fs';`,
  `import path from 'node:path';`,
  `import { DatabaseSync } from 'node:sqlite';`,
  `async function later() { await fetch('/'); }`,
  `[1].toSorted().map(String).findLast(Boolean);`,
  `'a'.isWellFormed();`,
  `process.loadEnvFile('.env');`,
  `({ groupBy() {}, require: 1 }).groupBy();`,
];

test('the rules refuse what CommonJS, ES modules or Node 20 lack', (t) => {
  const lines = [...ALLOWED, ...REFUSED];
  const cwd = folderWith(t, { 'a.ts': lines.join('\n') });
  const file = path.join(cwd, 'a.ts');
  const program = ts.createProgram([file], {
    lib: ['lib.esnext.d.ts'],
    module: ts.ModuleKind.Preserve,
    types: ['node'],
    typeRoots: [path.join(PROJECT, 'node_modules/@types')],
  });
  const messages = new Linter({ cwd }).verify(
    lines.join('\n'),
    {
      files: ['*.ts'],
      languageOptions: {
        parser: typescript.parser,
        parserOptions: { programs: [program] },
      },
      plugins: { pasting },
      rules: { 'pasting/either-module-kind': 2, 'pasting/node-20': 2 },
    },
    file,
  );
  const refused = new Set(messages.map(({ line }) => lines[line - 1]));
  assert.deepEqual([...refused], REFUSED);
});

test('they hold the examples, and leave a learner’s answers alone', async () => {
  const eslint = new ESLint({ cwd: PROJECT });
  for (const [file, held] of Object.entries({
    'lessons/a/b.suite/c.ts': true,
    'support/a.ts': true,
    'exercises/playwright.config.ts': true,
    'exercises/a/starter.spec.ts': true,
    'exercises/a/solution/page.ts': true,
    'exercises/a/given/page.ts': true,
    'exercises/a/exercise.spec.ts': false,
    'exercises/a/pages/mine.ts': false,
  })) {
    const { rules } = await eslint.calculateConfigForFile(`examples/${file}`);
    assert.equal('pasting/node-20' in rules, held, file);
  }
});
