import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findBrowser } from './support/browser.ts';
import { deliberateFailures } from './support/deliberate-failures.ts';
import { shopServer } from './support/shop-server.ts';

// #region config
export default defineConfig({
  testMatch: '**/*.spec.ts',
  testIgnore: ['**/*.suite/**', '**/examples/exercises/**'],
  fullyParallel: true,
  workers: Math.max(3, Math.floor(availableParallelism() / 2)),
  retries: 0,
  reporter: [[deliberateFailures], ['list']],
  outputDir: 'test-results',
  webServer: shopServer,
  use: {
    baseURL: process.env.SHOP_URL,
    viewport: { width: 1024, height: 640 },
    launchOptions: { executablePath: findBrowser()?.executablePath },
  },
});
// #endregion
