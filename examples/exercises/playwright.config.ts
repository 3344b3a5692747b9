/** Runs exercises in plain Playwright: `npm run examples -- -c exercises`. */
import { defineConfig } from '@playwright/test';
import base from '../playwright.config.ts';

export default defineConfig({
  ...base,
  testMatch: '**/{exercise,solution}.spec.ts',
  testIgnore: '**/exercises/*/wrong/**',
  outputDir: '../test-results',
  // A click on something that a bug has removed should not take 30 s to fail.
  use: { ...base.use, actionTimeout: 10_000 },
});
