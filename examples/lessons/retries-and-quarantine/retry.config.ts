import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

// #region retry
export default defineConfig({
  ...base,
  testMatch: 'charge.spec.ts',
  retries: 2,
  use: {
    ...base.use,
    // Stands in for the release that broke the shop.
    extraHTTPHeaders: { 'x-switchback-conditions': 'bug:double-charge' },
  },
});
// #endregion
