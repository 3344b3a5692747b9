import { defineConfig } from '@playwright/test';
import base from '../../../playwright.config.ts';

// Not a .spec.ts file, since it passes only with one of the lesson's options.
export default defineConfig({
  testMatch: 'changed.ts',
  reporter: 'list',
  outputDir: 'test-results',
  use: base.use,
});
