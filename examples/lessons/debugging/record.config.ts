import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

// #region record
export default defineConfig({
  ...base,
  testMatch: 'cart.spec.ts',
  use: {
    ...base.use,
    trace: 'retain-on-failure',
    screenshot: 'only-on-failure',
    // Breaks the shop, so that there is a failure to record.
    extraHTTPHeaders: { 'x-switchback-conditions': 'bug:page-error' },
  },
});
// #endregion
