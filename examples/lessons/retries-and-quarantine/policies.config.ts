import { defineConfig } from '@playwright/test';
import brokenShop from './retry.config.ts';

// #region policies
export default defineConfig({
  ...brokenShop,
  testMatch: 'policies.spec.ts',
  workers: 1,
  reporter: './attempts-reporter.ts',
  projects: [
    { name: 'A', retries: 1, use: { trace: 'on-first-retry' } },
    { name: 'B', retries: 1, use: { trace: 'retain-on-failure' } },
    { name: 'C', retries: [{ count: 2, condition: /Target crashed/ }] },
  ],
});
// #endregion
