import assert from 'node:assert/strict';
import { test } from 'node:test';
import { termFinder } from '../../../src/site/reference/glossary.ts';
import { errorsInOutput, fold } from '../../../src/site/reference/messages.ts';
import {
  matchErrors,
  signatureOf,
} from '../../../src/site/reference/signature.ts';
import { readCourse } from '../../../src/verify/course.ts';
import { repository } from '../snippets/repository.ts';

const LINES = [
  'Error: expect(locator).toHaveText(expected) failed',
  'Error: expect(locator).toHaveValue(expected) failed',
  'TimeoutError: locator.click: Timeout 2000ms exceeded.',
  "Error: locator.click: Error: strict mode violation: getByRole('link') resolved to 3 elements:",
  'Error: http://127.0.0.1:4000 is already used',
];
const known = LINES.map((line, index) => ({
  index,
  signature: signatureOf(line),
}));

for (const [query, expected] of [
  ['expect(locator).toHaveText(expected) failed', [0]],
  [`${LINES[1]} Locator: getByLabel('Phone') Expected: "1"`, [1]],
  ['locator.click: Timeout 30000ms exceeded', [2]],
  ["Error: locator.fill: Error: strict mode violation: locator('a')", [3]],
  ['Error: https://shop.test/ is already used', [4]],
  ['Error: expect(locator).toHaveCSS(expected) failed', []],
  ['locator', []],
  ['"(', []],
]) {
  test(`pasting ${query} finds ${expected.length}`, () => {
    assert.deepEqual(
      matchErrors(query, known).map(({ index }) => index),
      expected,
    );
  });
}

test('a reporter’s output gives its errors, without their code frames', () => {
  const output = [
    '  1) a.spec.ts:5:1 › adds',
    '',
    '    Test timeout of 100ms exceeded.',
    '',
    '    Error: expect(received).toBe(expected)',
    '',
    '    Expected: 1',
    '    Error: not found',
    '',
    '    > 10 |   expect(2).toBe(1);',
    '  1 failed',
  ].join('\n');
  assert.deepEqual(errorsInOutput(output), [
    'Test timeout of 100ms exceeded.',
    'Error: expect(received).toBe(expected)\n\nExpected: 1\nError: not found',
  ]);
});

test("the runner's own messages are errors too", () => {
  for (const message of [
    'Timed out waiting 5s for the test suite to run',
    'Test not found in the worker process.',
    'Test has unknown parameter "customer".',
  ]) {
    const output = `Running 1 test\n\n${message}\n\n  1 failed`;
    assert.deepEqual(errorsInOutput(output), [message]);
  }
});

test('errors fold whatever their ids, unless they waited for different things', () => {
  const error = (id, what, rest = '') =>
    `No ${id}\nCall log:\n  - ${what}\n${rest}`;
  const [first, other] = [error('a1-ff', 'link'), error('a1-ff', 'button')];
  assert.deepEqual(fold([first, error('c-9e', 'link', 'again'), other]), [
    first,
    other,
  ]);
});

const term = (id, forms = []) => ({ id, data: { term: id, forms } });

test('bold text finds its term in the plural, in capitals or as a form', () => {
  const find = termFinder([term('retry'), term('hard wait', ['sleep'])]);
  assert.deepEqual(
    ['Retries', 'hard\nwaits', '<code>sleep</code>', 'Do not sleep.'].map(find),
    ['retry', 'hard wait', 'hard wait', undefined],
  );
});

test('a form may lead to only one term', () => {
  assert.throws(
    () => termFinder([term('mock'), term('stub', ['mocks'])]),
    /glossary\.yaml: "mocks" would lead to both "mock" and "stub"/,
  );
});

test('the cheat sheet is held to a lesson’s rules, and is no lesson', () => {
  const { lessons, exhibits, findings } = readCourse(
    repository({
      'examples/a.ts': 'export const a = 1;\n',
      'src/content/cheat-sheet.mdx':
        '<Snippet file="examples/a.ts" />\n\n```ts\ntyped\n```\n',
    }),
  );
  assert.deepEqual(lessons, []);
  assert.deepEqual(
    exhibits.map(({ file }) => file),
    ['examples/a.ts'],
  );
  assert.deepEqual(
    findings.map(({ lesson }) => [lesson.slug, lesson.line]),
    [['cheat-sheet', 3]],
  );
});
