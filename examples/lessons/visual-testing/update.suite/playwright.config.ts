import { defineConfig } from '@playwright/test';
import base from '../../../playwright.config.ts';

// Not .spec.ts files, since both fail in an ordinary run.
export default defineConfig({
  testMatch: ['first.ts', 'changed.ts'],
  reporter: 'list',
  outputDir: 'test-results',
  use: base.use,
});
