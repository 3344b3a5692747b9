/** What is taken straight from Playwright's packages. */
import assert from 'node:assert/strict';
import { existsSync, globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { tool } from '../../../src/cli/tools.ts';
import { gatherExtras } from '../../../src/publish/extras.ts';
import { folderWith, linkModules, PROJECT } from '../publish/folder.ts';
import { reliesOn, resolve } from './reliance.ts';

/** For what only a browser or an editor could bring about. */
function assertInCode(name, ...texts) {
  const cwd = path.dirname(resolve(`${name}/package.json`));
  const code = globSync('lib/**/*.js', { cwd, exclude: ['lib/vite/**'] })
    .map((file) => readFileSync(path.join(cwd, file), 'utf8'))
    .join('\n');
  for (const text of texts)
    assert.ok(code.includes(text), `${name} no longer has ${text}`);
}

reliesOn('the place of cli.js', 'src/cli/tools.ts', () => {
  assert.equal(
    resolve(tool(PROJECT, 'playwright')),
    resolve('@playwright/test/cli'),
  );
});

reliesOn("the trace viewer's folder", 'src/publish/extras.ts', async (t) => {
  const root = folderWith(t);
  linkModules(root);
  await gatherExtras(root, root);
  assert.ok(existsSync(path.join(root, 'trace-viewer/index.html')));
});

reliesOn(
  'its words for a crashed page or a closed browser',
  'src/grader/judge.ts',
  () => {
    assertInCode(
      'playwright-core',
      '"Page crashed"',
      '"Target crashed ',
      '"Target page, context or browser has been closed"',
    );
  },
);

reliesOn('the variables that an editor sets', 'src/grader/run/plan.ts', () => {
  assertInCode(
    'playwright',
    'env.PW_TEST_REPORTER',
    'env.PW_TEST_CONNECT_WS_ENDPOINT',
  );
});
