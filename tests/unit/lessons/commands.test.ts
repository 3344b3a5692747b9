import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { cutSnippet, readSource } from '../../../src/snippets/index.ts';
import { readCommand } from '../../../src/verify/command.ts';
import { commandFor } from '../../../src/verify/judge/tests.ts';
import {
  inlineCommandFaults,
  obstacleInCode,
} from '../../../src/verify/lessons/inline-commands.ts';
import { inspect } from '../../../src/verify/lessons/inspect.ts';
import { PROJECT } from '../publish/folder.ts';
import { repository } from '../snippets/repository.ts';

const RUN = 'npm run examples --';

function shown(text) {
  const root = repository({ 'run.sh': `${text}\n` });
  return readCommand(readSource(root, 'run.sh'), cutSnippet(root, 'run.sh'));
}

for (const [text, cause] of [
  [`CI=1 ${RUN} a`, /sets a variable/],
  ['export CI=1', /sets a variable/],
  ['$env:CI = 1', /sets a variable/],
  ['rm -r test-results', /that program/],
  [`${RUN} lessons\\first-test`, /backslash/],
  [`${RUN} -g "costs $5"`, /even inside quotes/],
  [`${RUN} -g "10% off"`, /even inside quotes/],
  [`${RUN} -g "the “Add” button"`, /curly quote/],
  [`${RUN} -g 'a b'`, /single quotes/],
  [`${RUN} a && npm test`, /join commands/],
  [`${RUN} --grep @smoke`, /starts with @/],
  [`${RUN} --reporter=list,html`, /comma/],
  [`${RUN} -c=ci.config.ts`, /splits a one-dash option/],
  [`${RUN} "a b"/c`, /closing quote/],
  [`${RUN} -g ""`, /empty argument/],
  [`${RUN} --grep "@a|@b"`, /drops the quotes/],
  [`${RUN} lessons/*.ts`, /punctuation/],
]) {
  test(`refused in a listing and in prose: ${text}`, () => {
    assert.match(shown(text).cause, cause);
    const [fault] = inspect(`Text.\n\nNow\nrun \`${text}\`.\n`).faults;
    assert.match(fault.cause, cause);
    assert.equal(fault.line, 4);
  });
}

test('a quote that is left open is refused', () => {
  assert.match(obstacleInCode(`${RUN} -g "open`).cause, /not closed/);
});

test('a portable command is split as each shell would split it', () => {
  const text = `${RUN} a/b.ts:3 --grep "@smoke" --reporter="list,html" -g "it's a|b" --shard 1/2`;
  assert.deepEqual(shown(text).npmArguments.slice(3), [
    'a/b.ts:3',
    '--grep',
    '@smoke',
    '--reporter=list,html',
    '-g',
    "it's a|b",
    '--shard',
    '1/2',
  ]);
});

test('the command under a listing is portable, whatever the title', () => {
  const title = 'takes 10% off the “Solo” tent & "more", for $5!';
  const one = { file: 'examples/lessons/a&b/c.spec.ts', line: 3, title };
  const tests = [one, { ...one, title: `${title} Twice` }];
  assert.equal(obstacleInCode(commandFor(one, { tests })), undefined);
});

test('an option is held too, in front matter, in a prop and across lines', () => {
  const text =
    '---\nfix: Add `--grep @a`.\n---\n\n<Option why="Try `-g @a`.">No</Option>\n\nRun `npx playwright\ntest -g @a` or <code>npm test -- a,b</code>.\n';
  assert.deepEqual(
    inspect(text).faults.map(({ line }) => line),
    [2, 5, 7, 8],
  );
});

test('other code, placeholders and a form for each shell are let through', () => {
  const text = [
    "Write `export const a = 'b'`, `@smoke` and `--ink: #000`.",
    'Run `npm run grade -- <id> [options]` or `npm test > out.txt`.',
    'In bash, type `CI=1 npm test`. First type `set CI=1` in cmd, or `$env:CI=1` in PowerShell.',
  ].join('\n\n');
  assert.deepEqual(inlineCommandFaults(text), []);
  assert.equal(inlineCommandFaults(`${text}\n\nOr \`CI=1 a\`.`).length, 1);
});

test('the commands in the rest of the site and the manual work in every shell', () => {
  const files = globSync(
    [
      'src/content/**/*.yaml',
      'src/{pages,components,layouts}/**/*.astro',
      'examples/{*.ts,{lessons,exercises}/**/*.ts}',
      'examples/exercises/*/{README.md,exercise.json}',
      'docs/*.md',
    ],
    { cwd: PROJECT },
  );
  assert.ok(files.length > 100);
  const faults = files.flatMap((file) => {
    // What a page fills in is an id or a path.
    const text = readFileSync(path.join(PROJECT, file), 'utf8').replace(
      /\$\{[^}]*\}/g,
      'x',
    );
    const whole = [...text.matchAll(/command="(.*?)"|```sh\n([^]*?)```/g)]
      .flatMap(([, prop, block]) => (prop ?? block).split('\n'))
      .flatMap((line) => obstacleInCode(line.replace(/ +# .*/, '')) ?? []);
    return [...inlineCommandFaults(text), ...whole].map(
      ({ line, cause, remedy }) =>
        `${file}${line ? `:${line}` : ''}: ${cause}\n${remedy}`,
    );
  });
  assert.ok(faults.length === 0, faults.join('\n\n'));
});
