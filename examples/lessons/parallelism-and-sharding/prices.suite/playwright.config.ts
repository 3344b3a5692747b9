import { defineConfig } from '@playwright/test';

// These tests call the pricing rule, so they need neither shop nor browser.
export default defineConfig({
  reporter: 'list',
  // Outside this folder: merge.spec.ts starts runs that may overlap, and one
  // would crash if another deleted a folder that it was searching for tests.
  outputDir: '../../../test-results/prices',
});
