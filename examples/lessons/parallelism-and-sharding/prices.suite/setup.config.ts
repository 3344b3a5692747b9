import { defineConfig } from '@playwright/test';
import base from './playwright.config.ts';

export default defineConfig({
  ...base,
  projects: [
    { name: 'setup', testMatch: 'prices.setup.ts' },
    {
      name: 'tests',
      testMatch: ['delivery.spec.ts', 'total.spec.ts'],
      dependencies: ['setup'],
    },
  ],
});
