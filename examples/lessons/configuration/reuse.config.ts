import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';
import { portHeldByAnotherProgram } from './other-program.ts';

// #region reuse
const port = portHeldByAnotherProgram();
const url = `http://127.0.0.1:${port}`;

export const webServer = {
  command: `node demo-app/src/main.ts --port ${port}`,
  cwd: '../../..',
  url,
  reuseExistingServer: true,
};
// #endregion

export default defineConfig({
  testMatch: 'smoke.spec.ts',
  reporter: 'list',
  outputDir: 'test-results',
  expect: { timeout: 2000 },
  webServer,
  use: { ...base.use, baseURL: url },
});
