import { defineConfig } from '@playwright/test';

// Not a .spec.ts file, since this run is meant to end red.
export default defineConfig({
  testMatch: 'marks.ts',
  reporter: 'list',
  outputDir: 'test-results',
});
