/** What a reader sees on running examples that fail on purpose. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { tool } from '../../src/cli/tools.ts';
import { createCourse, IMPORTS } from './verify/course.ts';

const course = createCourse({
  // From another folder, as the configs of the lessons are.
  'examples/lessons/other.config.ts': `import base from '../playwright.config.ts';
export default { ...base, webServer: undefined, workers: 1 };`,
  'examples/lessons/few.spec.ts': `${IMPORTS}test('is meant to', () => {
  test.fail(true, 'Expected: 2');
  expect(1).toBe(2);
});
test('passes', () => {});
test('passes by mistake', () => { test.fail(); });
test('is not meant to', () => { expect(3).toBe(4); });`,
  'examples/lessons/many.spec.ts': `${IMPORTS}for (let n = 0; n < 13; n++) {
  test.fail('number ' + n, () => { expect(n).toBe(-1); });
}`,
});
course.copyFromProject('examples/playwright.config.ts', 'examples/support');

function outputOf(filter) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [tool(course.root, 'playwright'), 'test', '-c', 'other.config.ts', filter],
    {
      cwd: course.at('examples/lessons'),
      env: { ...process.env, NODE_TEST_CONTEXT: undefined, FORCE_COLOR: '0' },
      encoding: 'utf8',
    },
  );
  return stdout + stderr;
}

test('a deliberate failure shows its error and its line, and no other test does', () => {
  const output = outputOf('few');
  assert.match(
    output,
    /Failed on purpose: is meant to \(few\.spec\.ts:2\)\n\n {4}Error: .*Expected: 2\n {4}Received: 1\n.*at few\.spec\.ts:4\n\n {2}1 test failed on purpose/s,
  );
  assert.match(output, /2 failed.*2 passed/s);
});

test('a wide run has their number, and not their errors', () => {
  const output = outputOf('many');
  assert.match(output, /13 tests failed on purpose.*Run one lesson/s);
  assert.doesNotMatch(output, /Expected/);
});
