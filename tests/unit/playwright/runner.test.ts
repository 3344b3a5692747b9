/** One run as verification starts it, with no browser and no shop. */
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { before } from 'node:test';
import { workFolder } from '../../../src/evidence/store.ts';
import { errorsInOutput } from '../../../src/site/reference/messages.ts';
import { writtenCalls } from '../../../src/verify/replay/calls.ts';
import { redactTrace } from '../../../src/verify/replay/rewrite.ts';
import { readTrace, TEST_LOG } from '../../../src/verify/replay/trace.ts';
import { runRecorded } from '../../../src/verify/run/process.ts';
import { createScrub } from '../../../src/verify/run/scrub.ts';
import { folderWith, project } from '../grader/folder.ts';
import { reliesOn, resolve } from './reliance.ts';

const SPEC = 'examples/a.spec.ts';

const root = folderWith({
  'package.json': '{ "type": "module" }',
  'examples/playwright.config.ts': 'export default {};',
  [SPEC]: `import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, test } from '@playwright/test';
test.beforeAll(() => expect('beforeAll').toBeTruthy());
test.beforeEach(() => expect('beforeEach').toBeTruthy());
test.afterEach(() => expect('afterEach').toBeTruthy());
test('probe', async ({ request }, info) => {
  info.project.snapshotDir = info.outputDir;
  const moved = info.snapshotPath('a.png').startsWith(info.outputDir);
  console.log('facts', JSON.stringify({ moved, recorded: 'surefoot' in globalThis }));
  await test.step('compare', () => expect.soft(1).toBe(2));
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await request.get('http://127.0.0.1:' + server.address().port);
});`,
});
const found = (pattern, cwd = root) => globSync(pattern, { cwd });

let journal;
let output = '';
before(async () => {
  ({ journal } = await runRecorded(
    { root, scratch: root, tools: { recorder: 'probe' } },
    {
      cwd: path.join(root, 'examples'),
      env: { SUREFOOT_CODE_CACHE: path.join(root, 'code') },
      onLine: (line) => (output += `${line}\n`),
      arguments: [
        // Under `npm test` every process has it already.
        ...(process.env.NODE_OPTIONS?.includes('code-cache.cjs')
          ? []
          : ['--require', path.join(project, 'src/cli/code-cache.cjs')]),
        resolve('@playwright/test/cli'),
        'test',
        '--reporter=list',
        '--trace=on',
        `--output=${path.join(root, 'output')}`,
      ],
    },
  ));
});

function facts() {
  const [, json] = /^facts (.*)/m.exec(output) ?? assert.fail(output);
  return JSON.parse(json);
}

reliesOn('PW_TEST_SOURCE_TRANSFORM', 'src/verify/run/process.ts', () => {
  assert.ok(journal.loadedFiles.includes(SPEC), output);
});

reliesOn('PWTEST_CACHE_DIR', 'src/verify/run/process.ts', () => {
  assert.notDeepEqual(found('compiled/probe/**/*.js', workFolder(root)), []);
});

reliesOn(
  "the path of a worker's script",
  'src/verify/recorder/preload.ts',
  () => {
    assert.equal(facts().recorded, true);
  },
);

reliesOn('the names of its bundles', 'src/cli/code-cache.cjs', () => {
  // At least the core and its utilities, for each kind of process.
  for (const role of ['runner', 'worker'])
    assert.ok(found(`code/*-${role}`).length >= 2, role);
});

reliesOn(
  "the effect of writing to a project's snapshotDir",
  'examples/lessons/visual-testing/baseline.ts',
  () => assert.equal(facts().moved, true),
);

reliesOn(
  'the layout of printed errors',
  'src/site/reference/messages.ts',
  () => {
    const errors = errorsInOutput(output);
    assert.equal(errors.length, 2, output);
    assert.match(errors[0], /^Error: expect.*\n\nExpected: 2\nReceived: 1$/);
    assert.match(errors[1], /^Error: apiRequestContext\.get: .*\nCall log:\n/);
  },
);

reliesOn("the format of a trace's steps", 'src/verify/replay/', () => {
  const [zip] = found('output/*/trace.zip');
  const trace = readTrace(readFileSync(path.join(root, zip)));
  const { logs } = redactTrace(root, trace, createScrub(root));
  const calls = writtenCalls(logs.get(TEST_LOG), { file: SPEC, line: 7 });
  assert.deepEqual(
    calls.map(({ place, failed }) => [place.line, failed]),
    [
      [5, false],
      [11, true],
      [14, true],
    ],
  );
});
