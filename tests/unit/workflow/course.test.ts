import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { checkWorkflow } from '../../../src/verify/workflow.ts';
import { folderWith, PROJECT } from '../publish/folder.ts';

const file = '.github/workflows/course.yml';
const text = readFileSync(path.join(PROJECT, file), 'utf8');
const { jobs } = parse(text);

test('GitHub’s parser accepts the workflow, and not a misspelt one', () => {
  assert.deepEqual(checkWorkflow({ file, text }), []);
  const misspelt = text.replace('working-directory', 'working-folder');
  assert.equal(checkWorkflow({ file, text: misspelt }).length, 1);
});

test('no step may fail unseen', () => {
  assert.doesNotMatch(text, /continue-on-error/);
});

test('the kit’s job names a lesson and an exercise that exist', () => {
  const commands = jobs.kit.steps.map(({ run }) => run).join('\n');
  const [, lesson] = /npm test -- (\S+)/.exec(commands);
  const [, exercise] = /npm run grade -- (\S+)/.exec(commands);
  assert.ok(existsSync(path.join(PROJECT, 'examples', lesson)));
  assert.ok(existsSync(path.join(PROJECT, 'examples/exercises', exercise)));
});

/** Runs the step that asks about Pages, against a stand-in for GitHub. */
async function askAboutPages(t, status) {
  const server = http.createServer((request, response) => {
    const isRight =
      request.url === '/repos/owner/course/pages' &&
      request.headers.authorization === 'Bearer token';
    if (status === 'nothing') response.destroy();
    else response.writeHead(isRight ? status : 400).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const output = path.join(folderWith(t, { output: '' }), 'output');
  const { run } = jobs.test.steps.find(({ id }) => id === 'setting');
  const child = execFile('bash', ['-e', '-c', run], {
    env: {
      PATH: process.env.PATH,
      TOKEN: 'token',
      GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
      GITHUB_REPOSITORY: 'owner/course',
      GITHUB_OUTPUT: output,
    },
  });
  const [code] = await once(child, 'close');
  assert.notEqual(code, 127, 'This test needs curl on PATH.');
  if (code !== 0) return 'fails';
  return readFileSync(output, 'utf8') === 'pages=on\n' ? 'publishes' : 'skips';
}

const skip = process.platform === 'win32' && 'the step runs in bash';
for (const [status, outcome] of [
  [200, 'publishes'],
  [404, 'skips'],
  [403, 'fails'],
  [500, 'fails'],
  ['nothing', 'fails'],
]) {
  test(`Pages answers ${status}: the run ${outcome}`, { skip }, async (t) => {
    assert.equal(await askAboutPages(t, status), outcome);
  });
}
