import { defineConfig } from '@playwright/test';

// These tests call the pricing rule, so they need neither shop nor browser.
export default defineConfig({
  reporter: 'list',
  // Outside this folder: merge.spec.ts starts runs side by side, and one would
  // crash if a folder that it was searching for tests were deleted by another.
  outputDir: '../../../test-results/prices',
});
