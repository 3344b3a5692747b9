import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BOOK_VERSION, writeBook } from '../../../src/evidence/book.ts';
import { Evidence } from '../../../src/site/evidence.ts';
import { AS_MARKDOWN } from '../../../src/site/publishing/markdown/components.ts';
import { lessonMarkdown } from '../../../src/site/publishing/markdown/index.ts';
import { COMPONENTS } from '../../../src/verify/lessons/index.ts';
import { folderWith } from '../publish/folder.ts';

const CODE = 'expect("```").toBe(`</script>`);';
const run = (variant, seed, passed) => ({
  variant,
  case: 'a | b',
  seed,
  passed,
  durationMs: 20,
  tests: 1,
  command: '',
});

const PAIR = {
  failure: 'examples/a.ts#',
  cure: 'examples/b.ts#',
  conditions: ['delay:cart=9'],
};

function convert(t, mdx, preview = false, lesson = undefined) {
  const root = folderWith(t, {
    'examples/a.ts': `${CODE}\n`,
    'examples/b.ts': 'cure();\n',
    'examples/bad.json': JSON.stringify({
      question: 'Which?',
      conclusion: 'None.',
      axis: { label: 'Delay' },
      cases: [{ name: 'a' }],
      variants: ['A', 'B'].map((name) => ({ name, file: 'a.spec.ts' })),
    }),
  });
  writeBook(root, {
    version: BOOK_VERSION,
    tools: { playwright: '', browser: '', recorder: '' },
    inputs: {},
    attachments: {},
    faults: { 'examples/bad.json': 'a.ts:3\nIt passed.' },
    pairs: [
      { lesson: 'same', ...PAIR },
      {
        lesson: 'other',
        ...PAIR,
        differs: {
          reason: 'More <time>.',
          in: [{ what: 'the test timeout', failure: '1 ms', cure: '2 ms' }],
        },
      },
    ],
    snippets: {
      'examples/b.ts#': { kind: 'passes', tests: [] },
      'examples/a.ts#': {
        kind: 'fails',
        test: {
          title: 't',
          file: 'examples/a.ts',
          line: 1,
          durationMs: 5,
          assertions: 1,
          command: 'npm run examples',
        },
        error: { message: 'Received: "0"', frames: [] },
        line: 1,
        unreached: [],
      },
    },
    experiments: {
      'e.json': {
        definition: {
          question: 'Which?',
          conclusion: 'The second.',
          axis: { label: 'Delay' },
          cases: [{ name: 'a | b' }],
          variants: ['Sleep', 'Assert'].map((name) => ({ name, file: 'a.ts' })),
        },
        runs: [
          run('Sleep', 1, false),
          run('Sleep', 2, true),
          run('Assert', 1, true),
        ],
      },
    },
  });
  return lessonMarkdown(mdx, {
    lesson,
    evidence: new Evidence(root, preview),
    urlOf: (address) => `https://example.com/course${address}`,
  });
}

test('every component of a lesson has a Markdown form', () => {
  assert.deepEqual(Object.keys(AS_MARKDOWN).sort(), [...COMPONENTS].sort());
});

test('a snippet comes with its exact code, in a fence that it cannot close, and its error', (t) => {
  const text = convert(t, '<Snippet file="examples/a.ts" />');
  assert.ok(text.includes(`\n\`\`\`\`ts\n${CODE}\n\`\`\`\`\n`), text);
  assert.match(text, /Fails on purpose.*```text\nReceived: "0"\n```$/s);
});

test('prose is kept, with its links made whole and its numbers filled in', (t) => {
  assert.equal(
    convert(
      t,
      'É 𝄞 [`/a/`](/a/) `<Snippet />`{/* note */} failed\r\n*<Measured experiment="e.json" variant="Sleep" stat="failure-rate" />* of runs.',
    ),
    'É 𝄞 [`/a/`](https://example.com/course/a/) `<Snippet />` failed\n*50%* of runs.',
  );
});

test('an experiment becomes a table of its runs', (t) => {
  assert.match(
    convert(t, '<Experiment file="e.json" />'),
    /\| a \\\| b \| 1 of 2 failed, median 20.ms \| 0 of 1 failed.*\n\nThe second\./,
  );
});

test('an experiment that failed verification says why', (t) => {
  for (const component of ['Experiment', 'MeasuredTable', 'Pyramid']) {
    assert.match(
      convert(t, `<${component} file="examples/bad.json" />`, true),
      /Failed verification.*It passed\.\n```$/s,
    );
  }
});

test('a pair is marked on both halves, in the lesson that names it', (t) => {
  const mdx = '<Compare before="examples/a.ts" after="examples/b.ts" cures />';
  assert.match(
    convert(t, mdx, false, 'same'),
    /Cured by\*\* `b\.ts`.*Cures\*\* the failure `a\.ts`.*same conditions in the shop: `delay:cart=9`\.$/s,
  );
  assert.match(
    convert(t, mdx, false, 'other'),
    /`a\.ts`\. More \\<time>\. They differ in the test timeout: 1 ms for the failure, 2 ms for the cure\.$/,
  );
  assert.doesNotMatch(convert(t, mdx, false, 'third'), /Cure/);
});

test('a timeline is told in words', (t) => {
  const lanes =
    "[{ name: 'Test', events: [{ at: 1, label: 'reads <b>', outcome: 'fail' }] }]";
  assert.match(
    convert(t, `<Timeline title="T" lanes={${lanes}} />`),
    /1\. At 1, Test: reads \\<b> \(fails\)\./,
  );
});

test('a question lists its options, and then their reasons', (t) => {
  assert.equal(
    convert(
      t,
      '<Question id="a">\n  Which\n  one?\n  <Option why="No.">`a`</Option>\n  <Option correct why="Yes.">b</Option>\n</Question>',
    ),
    '**Question.** Which\none?\n\n1. `a`\n2. b\n\nAnswers:\n\n1. Wrong. No.\n2. **Right.** Yes.',
  );
});

test('a snippet inside an indented aside stays inside the quotation', (t) => {
  const text = convert(
    t,
    '<Aside title="Note">\n  Words.\n\n  <Snippet file="examples/a.ts" />\n</Aside>',
  );
  assert.ok(text.includes(`\n> ${CODE}\n`), text);
  assert.doesNotMatch(text, /^[^>]/m);
});

test('a mistake stops a build, and is shown in place in a preview', (t) => {
  const mdx = 'Before.\n\n<Snippet file="examples/gone.ts" />';
  assert.throws(() => convert(t, mdx), /gone\.ts/);
  assert.match(convert(t, mdx, true), /^Before\.\n\n\*\*This cannot be shown/);
});
