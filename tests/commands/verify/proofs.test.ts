import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import {
  CHECK_PRICE,
  createCourse,
  IMPORTS,
  lesson,
  page,
  region,
  show,
  testOf,
} from './course.ts';

const FAILURE = testOf(`test.fail(true, 'Expected: 2');
// Fails here
expect(import.meta.filename).toBe(2);
expect(3).toBe(3);`);

const MESSY =
  `\uFEFF${IMPORTS}${region(testOf(`\t${CHECK_PRICE} // é, 日本語  `))}`
    .trimEnd()
    .replaceAll('\n', '\r\n');

let course;
let verdict;
before(async () => {
  course = createCourse({
    ...lesson('passing', testOf(CHECK_PRICE)),
    ...lesson('failing', FAILURE),
    ...lesson(
      'loop',
      `for (const n of [1, 10]) {\ntest('is (n) ' + n, () => { expect(n).toBe(n); });\n}`,
    ),
    ...lesson(
      'in-browser',
      testOf(`const page = { evaluate: (code) => String(code) };
function named() {\nreturn document.title;\n}
expect(page.evaluate(() => {\nreturn document.title;\n})).not.toContain('surefoot');
expect(page.evaluate(named)).not.toContain('surefoot');`),
    ),
    ...page('messy', show('messy')),
    'examples/lessons/messy/a.spec.ts': MESSY,
    ...page(
      'shared',
      [
        show('shared', 'cart.ts'),
        show('shared', 'prices.csv', ''),
        show('shared', 'run.sh'),
        '<Snippet file="examples/playwright.config.ts" region="config" />',
      ].join('\n\n'),
    ),
    'examples/lessons/shared/cart.ts': region(
      'export class Cart {\nadd() {\nreturn 1;\n}\nremove() {\nreturn 0;\n}\n}',
    ),
    'examples/lessons/shared/types.ts': 'export type Price = number;',
    'examples/lessons/shared/prices.csv': 'tent,40\n',
    'examples/lessons/shared/run.sh':
      '# prints: 2 passed\n# #region shown\nnpm run examples -- lessons/shared\n# #endregion\n',
    'examples/lessons/shared/a.spec.ts': `${IMPORTS}
import { readFileSync } from 'node:fs';
import { Cart } from './cart.ts';
import type { Price } from './types.ts';
const prices = readFileSync(new URL('prices.csv', import.meta.url), 'utf8');
test('adds', () => { expect(new Cart().add()).toBe(1); });
test('removes', () => { expect(prices).toContain(String(new Cart().remove())); });`,
  });
  verdict = await course.verify();
});

test('a sound course has no findings', () => {
  assert.deepEqual(verdict.findings, []);
  assert.deepEqual(verdict.snippets, {
    passes: 5,
    fails: 1,
    ran: 3,
    checked: 0,
  });
});

test('a passing snippet names its test and the command that runs it', () => {
  const [{ title, assertions, command }] = course.proof('passing').tests;
  assert.deepEqual(
    [title, assertions, command],
    ['the test', 1, 'npm run examples -- lessons/passing/a.spec.ts:3'],
  );
});

test('a deliberate failure has its line, and the lines that it cut off', () => {
  const { kind, line, unreached } = course.proof('failing');
  assert.deepEqual([kind, line, unreached], ['fails', 6, [7]]);
});

test('an error holds no colour code and no path of this machine', () => {
  assert.match(
    course.proof('failing').error.message,
    /^Received: "examples.+lessons.+failing.+a\.spec\.ts"$/m,
  );
  assert.ok(!JSON.stringify(course.book()).includes('été'));
  assert.ok(!JSON.stringify(course.book()).includes('\\u001b'));
});

test('the command for a test made in a loop runs only that test', async () => {
  const { command } = course
    .proof('loop')
    .tests.find(({ title }) => title === 'is (n) 1');
  const [, file, pattern] = /-- (\S+) -g "(.*)"$/.exec(command);
  const { output } = await course.run(['examples', file, '-g', pattern]);
  assert.match(output, /is \(n\) 1 \(.*\s+1 passed/);
});

test('a page object is proven by the tests that run it between them', () => {
  const titles = course.proof('shared', 'cart.ts').tests.map((t) => t.title);
  assert.deepEqual(titles.sort(), ['adds', 'removes']);
});

test('code handed to the browser is left alone, and counts with its call', () => {
  assert.equal(course.proof('in-browser').kind, 'passes');
});

test('CRLF, a byte-order mark, tabs and accents change no proof', () => {
  const [{ line, assertions }] = course.proof('messy').tests;
  assert.deepEqual([line, assertions], [3, 1]);
});

test('a data file and a config count as run once a run has loaded them', () => {
  const config = course.book().snippets['examples/playwright.config.ts#config'];
  assert.equal(config.how.as, 'loaded');
  assert.equal(course.proof('shared', 'prices.csv', '').how.as, 'loaded');
});

test('a command comes with its real output', () => {
  const { exitCode, output } = course.proof('shared', 'run.sh').how;
  assert.equal(exitCode, 0);
  assert.match(output, /^Running 2 tests[^]*adds/);
});

test('an example file that nothing uses is a finding', async () => {
  course.write({ 'examples/support/spare.ts': 'export {};' });
  const { findings } = await course.review();
  course.write({ 'examples/support/spare.ts': null });
  assert.deepEqual(
    findings.map(({ file, cause }) => [file, cause]),
    [
      [
        'examples/support/spare.ts',
        'No lesson or exercise uses this example file.',
      ],
    ],
  );
});

test('a command that opens a window is checked, and such must be rare', async () => {
  course.write({
    ...page('window', show('shared', 'ui.sh', '')),
    'examples/lessons/shared/ui.sh':
      'npm run examples -- lessons/shared --ui\n',
  });
  const { findings } = await course.verify();
  assert.equal(course.proof('shared', 'ui.sh', '').kind, 'checked');
  assert.match(findings[0].cause, /1 of 10 snippets .* under 5%/);
});

test('an unknown lesson is refused, with the nearest name', async () => {
  await assert.rejects(course.verify({ slugs: ['pasing'] }), /mean "passing"/);
});

test('the build refuses evidence that is older than the code', async () => {
  course.edit('examples/lessons/shared/cart.ts', 'return 1', 'return 2 - 1');
  const { code, output } = await course.run(['build']);
  assert.equal(code, 1);
  assert.match(
    output,
    /older than the code: examples\/lessons\/shared\/cart\.ts/,
  );
});
