import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import {
  CHECK_PRICE,
  config,
  createCourse,
  IMPORTS,
  lesson,
  page,
  region,
  show,
  testOf,
} from './course.ts';

const PASS = 'expect(1).toBe(1);';
const FAIL = 'expect(1).toBe(2);';
const DECLARE = `test.fail(true, 'Expected: 2');`;
const spec = (slug) => `examples/lessons/${slug}/a.spec.ts`;
const raw = (slug, text) => ({ ...page(slug, show(slug)), [spec(slug)]: text });
const command = (slug, text) => ({
  ...page(slug, show(slug, 'run.sh')),
  [`examples/lessons/${slug}/run.sh`]: text,
  [spec(slug)]: IMPORTS + testOf(PASS),
});

/** By slug: the damage, and the line and the cause that must be reported. */
const DAMAGE = {
  fails: [(s) => lesson(s, testOf(FAIL)), 4, /failed:\n.*toBe/],
  skipped: [(s) => lesson(s, testOf(PASS, 'test.skip')), 3, /was skipped/],
  fixme: [(s) => lesson(s, testOf(PASS, 'test.fixme')), 3, /was skipped/],
  'skips-itself': [
    (s) => lesson(s, testOf(`${PASS}\ntest.skip();`)),
    3,
    /was skipped/,
  ],
  'grepped-out': [
    (s) => lesson(s, testOf(PASS).replace('the test', 'left out')),
    3,
    /filtered out/,
  ],
  'ignored-file': [(s) => lesson(s, testOf(PASS)), 3, /filtered out/],
  'never-declared': [
    (s) => lesson(s, `if (Date.now() < 0) {\n${testOf(PASS)}\n}`),
    4,
    /filtered out/,
  ],
  retried: [
    (s) =>
      lesson(
        s,
        `test.describe.configure({ retries: 1 });\n${testOf('expect(test.info().retry).toBe(1);')}`,
      ),
    4,
    /only on a retry/,
  ],
  'no-assertion': [
    (s) => lesson(s, testOf(`await request.get('/');`)),
    3,
    /asserts nothing/,
  ],
  'assertion-in-hook': [
    (s) => lesson(s, testOf(''), `test.beforeEach(() => { ${PASS} });`),
    3,
    /asserts nothing/,
  ],
  'assertion-swallowed': [
    (s) => lesson(s, testOf(`try { ${FAIL} } catch {}`)),
    3,
    /asserts nothing/,
  ],
  only: [(s) => lesson(s, testOf(PASS, 'test.only')), 3, /test\.only/],
  'dead-branch': [
    (s) => lesson(s, testOf(`${PASS}\nif (Date.now() < 0) {\n${FAIL}\n}`)),
    6,
    /Line 6 never ran/,
  ],
  'dead-one-liner': [
    (s) => lesson(s, testOf(`${PASS}\nif (Date.now() < 0) ${FAIL}`)),
    5,
    /never ran/,
  ],
  'dead-operand': [
    (s) => lesson(s, testOf(`expect(Date.now() > 0\n? 1\n: 2).toBe(1);`)),
    6,
    /never ran/,
  ],
  'after-throw': [
    (s) =>
      lesson(s, testOf(`try {\nJSON.parse('');\n${FAIL}\n} catch {}\n${PASS}`)),
    6,
    /never ran/,
  ],
  'uncalled-method': [
    (s) =>
      lesson(
        s,
        'class Cart {\nused() {\nreturn 1;\n}\nunused() {\nreturn 2;\n}\n}',
        testOf('expect(new Cart().used()).toBe(1);'),
      ),
    8,
    /Line 8 never ran/,
  ],
  'called-without-assertion': [
    (s) =>
      lesson(
        s,
        'function add() {\nreturn 1;\n}',
        `test('calls', () => { add(); });\n${testOf(PASS)}`,
      ),
    4,
    /never ran/,
  ],
  'failure-passes': [
    (s) => lesson(s, testOf(`${DECLARE}\n${PASS}`)),
    3,
    /meant to fail, but it passed/,
  ],
  'failure-by-typo': [
    (s) => lesson(s, testOf(`${DECLARE}\nexpcet(1).toBe(2);`)),
    5,
    /another error:\n.*expcet/,
  ],
  'failure-undeclared': [
    (s) => lesson(s, testOf(FAIL, 'test.fail')),
    4,
    /does not say with which error/,
  ],
  'failure-too-early': [
    (s) => lesson(s, testOf(`${DECLARE}\n${FAIL}\n${FAIL}`)),
    5,
    /another place than line 6/,
  ],
  'failure-past-marker': [
    (s) => lesson(s, testOf(`${DECLARE}\n${PASS} // Fails here\n${FAIL}`)),
    6,
    /another place than line 5/,
  ],
  'failure-not-shown': [
    (s) => raw(s, IMPORTS + testOf(`${DECLARE}\n${region(PASS)}${FAIL}`)),
    7,
    /a line that the snippet does not show/,
  ],
  'failure-with-company': [
    (s) =>
      lesson(
        s,
        `${testOf(`${DECLARE}\n${FAIL}`)}\ntest('b', () => { ${PASS} });`,
      ),
    3,
    /shares its snippet/,
  ],
  'bad-import': [
    (s) => lesson(s, testOf(PASS), `import './gone.ts';`),
    1,
    /could not be run:\n.*gone\.ts/,
  ],
  'throws-on-load': [
    (s) => lesson(s, testOf(PASS), `throw new Error('at the top');`),
    7,
    /could not be run:\n.*at the top/,
  ],
  'unshown-test-fails': [
    (s) => lesson(s, testOf(PASS), `test('other', () => { ${FAIL} });`),
    7,
    /"other" failed/,
  ],
  'missing-file': [(s) => page(s, show(s)), 1, /not exist|no such|missing/i],
  'missing-region': [
    (s) => raw(s, IMPORTS + region(testOf(PASS), 'shwon')),
    undefined,
    /shwon/,
  ],
  'empty-region': [(s) => lesson(s, '', testOf(PASS)), 2, /empty|no code/],
  'duplicated-region': [
    (s) => lesson(s, testOf(PASS), region('void 0;')),
    7,
    /duplicated/,
  ],
  'unclosed-region': [
    (s) => raw(s, `${IMPORTS}// #region shown\n${testOf(PASS)}`),
    2,
    /closed/,
  ],
  'typed-in-place': [
    (s) => page(s, '```ts\nawait page.goto("/");\n```'),
    5,
    /code/,
  ],
  'unread-data': [
    (s) => ({
      ...page(s, show(s, 'prices.json', '')),
      [`examples/lessons/${s}/prices.json`]: '[40]',
    }),
    1,
    /never ran/,
  ],
  'command-fails': [
    (s) =>
      command(s, '# #region shown\nnpm run examples -- nowhere\n# #endregion'),
    2,
    /exited with 1, not 0/,
  ],
  'command-says-otherwise': [
    (s) =>
      command(
        s,
        `# prints: 2 passed\n# #region shown\nnpm run examples -- ${s}\n# #endregion`,
      ),
    3,
    /did not print "2 passed"/,
  ],
  'command-needs-shell': [
    (s) =>
      command(
        s,
        '# #region shown\nnpm run examples -- a | tee b\n# #endregion',
      ),
    2,
    /every system/,
  ],
};

let result;
let course;
before(async () => {
  course = createCourse(
    Object.assign(
      lesson('sound', testOf(CHECK_PRICE)),
      {
        'examples/playwright.config.ts': config(
          `grepInvert: /left out/, testIgnore: '**/ignored-file/**',`,
        ),
      },
      ...Object.entries(DAMAGE).map(([slug, [files]]) => files(slug)),
    ),
  );
  result = await course.run(['verify']);
});

const reports = (slug) =>
  result.output
    .split('✘ ')
    .filter((text) => text.includes(`Lesson  ${slug} (`));

for (const [slug, [, line, cause]] of Object.entries(DAMAGE)) {
  test(`one run reports the lesson, line, cause and remedy: ${slug}`, () => {
    const [report = result.output, ...others] = reports(slug);
    assert.deepEqual(others, []);
    assert.match(report, new RegExp(`^\\S*/${slug}\\S*:${line ?? '\\d+'}\\n`));
    assert.match(report.slice(report.indexOf('Cause')), cause);
    assert.match(report, /Remedy {2}\S/);
  });
}

test('verify exits non-zero', () => {
  assert.equal(result.code, 1);
});

test('the sound lesson among them is still proven', () => {
  assert.deepEqual(reports('sound'), []);
  assert.equal(course.proof('sound').kind, 'passes');
});

test('no damaged snippet gets a proof', () => {
  assert.deepEqual(Object.keys(course.book().snippets).sort(), [
    'examples/lessons/sound/a.spec.ts#shown',
    'examples/lessons/unshown-test-fails/a.spec.ts#shown',
  ]);
});

test('the build refuses the course, for the same reasons', async () => {
  const { code, output } = await course.run(['build']);
  assert.equal(code, 1);
  assert.match(output, /Line 6 never ran/);
});
