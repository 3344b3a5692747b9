/**
 * Lets `npx playwright test` and editors find the examples from this folder.
 * Their settings are in examples/playwright.config.ts.
 */
import { defineConfig } from '@playwright/test';
import examples from './examples/playwright.config.ts';

export default defineConfig({
  ...examples,
  testDir: 'examples',
  outputDir: 'examples/test-results',
});
