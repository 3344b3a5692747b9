import { defineConfig } from '@playwright/test';
import base from '../../../playwright.config.ts';
import { CUSTOMER_STATE } from './states.ts';

// #region config
export default defineConfig({
  ...base,
  testIgnore: [],
  projects: [
    { name: 'setup', testMatch: '*.setup.ts' },
    {
      name: 'shop',
      dependencies: ['setup'],
      use: { storageState: CUSTOMER_STATE },
    },
  ],
});
// #endregion
