import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

// #region config
export default defineConfig({
  ...base,
  globalTimeout: 20 * 60_000,
  timeout: 30_000,
  expect: { timeout: 5_000 },
  use: {
    ...base.use,
    actionTimeout: 10_000,
    navigationTimeout: 15_000,
  },
});
// #endregion
