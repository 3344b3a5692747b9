import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

// #region config
export default defineConfig({
  ...base,
  forbidOnly: true,
  workers: 1,
  maxFailures: 10,
  globalTimeout: 15 * 60 * 1000,
  reporter: [
    ['dot'],
    ['junit', { outputFile: 'test-results/junit.xml' }],
    ['./summary-reporter.ts'],
  ],
  use: { ...base.use, trace: 'retain-on-failure' },
});
// #endregion
