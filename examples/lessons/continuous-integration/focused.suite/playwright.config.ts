import { defineConfig } from '@playwright/test';

// Not a .spec.ts file, or its test.only would silence the rest of the course.
export default defineConfig({
  testMatch: 'focused.ts',
  reporter: 'list',
  outputDir: 'test-results',
});
