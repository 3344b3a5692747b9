import { defineConfig } from '@playwright/test';

// #region config
export default defineConfig({
  reporter: 'list',
  outputDir: 'test-results',
  globalTeardown: './last-word.ts',
  projects: [
    { name: 'seed', testMatch: 'seed.demo.ts', teardown: 'tidy' },
    { name: 'tidy', testMatch: 'tidy.demo.ts' },
    { name: 'shop', testMatch: 'shop.spec.ts', dependencies: ['seed'] },
  ],
});
// #endregion
