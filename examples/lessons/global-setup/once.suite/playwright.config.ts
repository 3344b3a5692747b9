import { defineConfig } from '@playwright/test';
import base from '../../../playwright.config.ts';

// #region config
export default defineConfig({
  ...base,
  testIgnore: [],
  globalSetup: ['./health-check.ts', './admin-session.ts'],
  projects: [
    { name: 'seed', testMatch: '*.setup.ts' },
    { name: 'shop', dependencies: ['seed'] },
  ],
});
// #endregion
