import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';

// #region version
test('uses the image made for this version of Playwright', async () => {
  const file = new URL('tests.workflow.yml', import.meta.url);
  const { version } = test.info().config;

  expect(await readFile(file, 'utf8')).toContain(`playwright:v${version}-`);
});
// #endregion
