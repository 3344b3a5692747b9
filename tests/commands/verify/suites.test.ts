import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import {
  CHECK_PRICE,
  createCourse,
  IMPORTS,
  page,
  show,
  testOf,
} from './course.ts';

const SUITE = 'examples/lessons/runner/own.suite';
const WORKFLOW = 'examples/lessons/runner/ci.workflow.yml';
const FILES = ['a.spec.ts', 'seed.setup.ts', 'global.ts', 'reporter.ts'];

const course = createCourse({
  ...page(
    'runner',
    [...FILES.map((file) => `own.suite/${file}`), 'run.sh', 'ci.workflow.yml']
      .map((file) => show('runner', file, ''))
      .join('\n\n'),
  ),
  [`${SUITE}/playwright.config.ts`]: `import base from '../../../playwright.config.ts';
export default {
  ...base,
  globalSetup: './global.ts',
  reporter: './reporter.ts',
  projects: [
    { name: 'setup', testMatch: '*.setup.ts' },
    { name: 'shop', dependencies: ['setup'] },
  ],
};`,
  [`${SUITE}/global.ts`]: `export default () => {\nprocess.env.SEEDED = 'yes';\n};`,
  [`${SUITE}/reporter.ts`]: `export default class {\nonEnd() {\nconsole.log('ended');\n}\n}`,
  [`${SUITE}/seed.setup.ts`]: IMPORTS + testOf(CHECK_PRICE),
  [`${SUITE}/a.spec.ts`]:
    IMPORTS + testOf(`expect(process.env.SEEDED).toBe('yes');`),
  'examples/lessons/runner/run.sh':
    'npm run examples -- -c examples/lessons/runner/own.suite\n',
  [WORKFLOW]:
    'on: push\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n      - run: npm test\n',
});

const proof = (file) => course.proof('runner', file, '');
before(() => course.verify());

test('a suite is run under its own config, with its set-up project', () => {
  assert.equal(proof('own.suite/seed.setup.ts').kind, 'passes');
  assert.equal(
    proof('own.suite/a.spec.ts').tests[0].command,
    'npm run examples -- -c lessons/runner/own.suite a.spec.ts:2',
  );
});

test('a global set-up and a reporter count as run by the runner', () => {
  assert.equal(proof('own.suite/global.ts').kind, 'ran');
  assert.match(proof('own.suite/reporter.ts').how.command, /-c examples/);
});

test('a workflow is checked against its schema', async () => {
  assert.equal(proof('ci.workflow.yml').kind, 'checked');
  course.edit(WORKFLOW, '- run:', '- rnu:');
  const [{ file, line, cause }] = (await course.review()).findings;
  assert.deepEqual([file, line], [WORKFLOW, 6]);
  assert.match(cause, /not valid/);
});

test('a method of a reporter that is never called has no proof', async () => {
  course.edit(`${SUITE}/reporter.ts`, 'onEnd', 'onNever');
  await course.verify();
  assert.equal(proof('own.suite/reporter.ts'), undefined);
});
