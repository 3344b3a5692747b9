import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { createCourse, IMPORTS, page, region } from './course.ts';

const FOLDER = 'examples/lessons/pairs';
const SPEC = `${FOLDER}/a.spec.ts`;
const TILL = `${FOLDER}/till.ts`;

const GET = `await request.get('/');`;
const TROUBLE = `test.use(shopConditions('dear, slow=2'));`;
const PASS = 'expect(1).toBe(1);';
const FAIL = `test.fail(true, 'Expected: 2');\nexpect(1).toBe(2);`;

/** A test in a group of its own, so that it can have its own `test.use`. */
const group = (name, body, use = TROUBLE, end = PASS) =>
  `test.describe(() => {\n${use}\n${region(
    `test('${name}', async ({ request, playwright }) => {\n${body}\n${end}\n});`,
    name,
  )}});\n`;

const header = (text) => `{ 'X-Switchback-Conditions': '${text}' }`;

const FAIR = {
  respelt: [GET, `test.use(shopConditions('slow=1,slow = 2 ,dear'));`],
  'own-header': [
    `await request.get('/', { headers: ${header('dear,slow=2')} });`,
    '',
  ],
  cookie: [
    `await request.get('/', { headers: { cookie: 'switchback-conditions=slow%3D2' } });`,
    `test.use(shopConditions('dear'));`,
  ],
  'default-spelt-out': [
    `${GET} await expect.poll(() => 1, { timeout: 5000 }).toBe(1);`,
  ],
  'option-not-reached': [
    `${GET}`,
    `${TROUBLE} const never = () => ({ timeout: 1 });`,
  ],
};

/** For each: the failure's value, the cure's, and the cure's code. */
const UNFAIR = {
  milder: [
    'dear, slow=2',
    'dear, slow=1',
    GET,
    `test.use(shopConditions('dear, slow=1'));`,
  ],
  unused: ['dear, slow=2', 'none', ''],
  eased: [
    'dear, slow=2',
    'dear, slow=2 and then dear',
    `${GET} await request.get('/', { headers: ${header('dear')} });`,
  ],
  slow: ['30000 ms', '90000 ms', `test.slow(); ${GET}`],
  'set-timeout': ['30000 ms', 'no limit', `test.setTimeout(0); ${GET}`],
  action: [
    'no limit',
    '20000 ms',
    GET,
    `${TROUBLE} test.use({ actionTimeout: 20000 });`,
  ],
  navigation: [
    'no limit',
    '9 ms',
    GET,
    `${TROUBLE} test.use({ navigationTimeout: 9 });`,
  ],
  option: [
    'the default',
    '21000 ms',
    `await request.get('/', { timeout: 21_000 });`,
  ],
  'context-default': [
    'the default',
    '22000 ms',
    `await (await playwright.request.newContext({ timeout: 22000 })).get('/');`,
  ],
  configured: [
    'the default',
    '7000 ms',
    `${GET} await patient.poll(() => 1).toBe(1);`,
    `${TROUBLE} const patient = expect.configure({ timeout: 7000 });`,
  ],
  'to-pass': [
    'the default',
    '8000 ms',
    `${GET} await expect(() => {}).toPass({ timeout: 8000 });`,
  ],
};

const cure = (name, more = '', file = SPEC, of = 'failure') =>
  `<Snippet file="${file}" region="${name}" cures="${SPEC}#${of}" ${more} />`;

const USES = {
  failure: `<Predict id="p" file="${SPEC}" region="failure">Why.</Predict>`,
  ...Object.fromEntries(
    Object.keys({ ...FAIR, ...UNFAIR }).map((name) => [name, cure(name)]),
  ),
  compared: `<Compare before="${SPEC}#second" after="${SPEC}#respelt" cures />`,
  excused: cure('slow', 'differs="Time is the point."'),
  needless: cure('respelt', 'differs="Nothing."'),
  'not-shown': cure('respelt', '', SPEC, 'failur'),
  'not-failure': cure('respelt', '', SPEC, 'cookie'),
  'not-passing': cure('second'),
  'no-cures': `<Snippet file="${SPEC}" region="respelt" differs="Why." />`,
  'shared-fair': cure('open', '', TILL),
  'shared-unfair': cure('close', '', TILL),
};

let course;
let findings;
before(async () => {
  course = createCourse({
    ...page('pairs', Object.values(USES).join('\n\n')),
    [TILL]: ['open', 'close']
      .map((name) => region(`export function ${name}() {\nreturn 1;\n}`, name))
      .join(''),
    [SPEC]: [
      IMPORTS,
      `import { shopConditions } from '../../support/conditions.ts';\n`,
      `import { close, open } from './till.ts';\n`,
      group('failure', GET, TROUBLE, FAIL),
      group('second', GET, TROUBLE, FAIL),
      ...Object.entries(FAIR).map(([name, code]) => group(name, ...code)),
      ...Object.entries(UNFAIR).map(([name, row]) =>
        group(name, ...row.slice(2)),
      ),
      group('calm-till', `${GET} open(); close();`, ''),
      group('troubled-till', `${GET} open();`),
    ].join(''),
  });
  course.copyFromProject('examples/support/conditions.ts');
  ({ findings } = await course.verify());
});

/** The findings for one use of a component: the first is on line 5. */
const about = (name) =>
  findings.filter(
    ({ lesson }) => lesson?.line === 5 + 2 * Object.keys(USES).indexOf(name),
  );
const pairOf = (key) => course.book().pairs.find((pair) => pair.cure === key);

test('a cure that met the same trouble is accepted, however that was spelt', () => {
  for (const name of Object.keys(FAIR)) {
    assert.deepEqual(about(name), [], name);
    assert.deepEqual(pairOf(`${SPEC}#${name}`), {
      lesson: 'pairs',
      failure: `${SPEC}#failure`,
      cure: `${SPEC}#${name}`,
      conditions: ['dear, slow=2'],
    });
  }
});

for (const [name, [failure, cured]] of Object.entries(UNFAIR)) {
  test(`a cure is refused, with both values: ${name}`, () => {
    const told = about(name)
      .map(({ cause }) => cause)
      .join('\n');
    assert.deepEqual(
      [...told.matchAll(/ had (.*) \(/g)].map(([, value]) => value),
      [failure, cured],
    );
  });
}

test('a finding points at the call that set the limit', () => {
  const [{ file, line }] = about('option');
  assert.match(course.read(file).split('\n')[line - 1], /timeout: 21_000/);
});

test('a Compare names a pair too', () => {
  assert.deepEqual(about('compared'), []);
  assert.ok(
    course.book().pairs.some(({ failure }) => failure === `${SPEC}#second`),
  );
});

test('a difference that the lesson owns to is kept, with its values', () => {
  assert.deepEqual(about('excused'), []);
  assert.deepEqual(pairOf(`${SPEC}#slow`).differs, {
    reason: 'Time is the point.',
    in: [{ what: 'the test timeout', failure: '30000 ms', cure: '90000 ms' }],
  });
});

test('a claim that makes no sense is refused', () => {
  for (const [name, cause] of Object.entries({
    needless: /same conditions and limits/,
    'not-shown': /does not show/,
    'not-failure': /not a deliberate failure/,
    'not-passing': /is no cure/,
    'no-cures': /there is no `cures`/,
  })) {
    assert.match(about(name)[0]?.cause ?? 'Accepted', cause, name);
  }
});

test('shared code is a cure only if it ran in a test that met the trouble', () => {
  assert.deepEqual(about('shared-fair'), []);
  assert.ok(pairOf(`${TILL}#open`));
  assert.match(about('shared-unfair')[0].cause, /"calm-till"[^]*cure had none/);
});
