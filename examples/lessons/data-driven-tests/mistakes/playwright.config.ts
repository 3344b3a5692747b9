import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.demo.ts',
  reporter: 'list',
  outputDir: 'test-results',
});
