import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';

// #region projects
export default defineConfig({
  ...base,
  testMatch: ['charge.spec.ts', 'search.spec.ts'],
  retries: 1,
  failOnFlakyTests: true,
  projects: [
    { name: 'gate', grepInvert: /@quarantine/ },
    { name: 'quarantine', grep: /@quarantine/, retries: 0, default: false },
  ],
});
// #endregion
