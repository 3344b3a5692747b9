import { defineConfig } from '@playwright/test';
import { findBrowser } from '../../examples/support/browser.ts';
import { shopServer } from '../../examples/support/shop-server.ts';

export default defineConfig({
  fullyParallel: true,
  workers: '100%',
  forbidOnly: true,
  reporter: 'list',
  outputDir: 'test-results',
  // Generous, as nothing here is a test of speed.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  webServer: shopServer,
  use: {
    baseURL: process.env.SHOP_URL,
    launchOptions: { executablePath: findBrowser()?.executablePath },
  },
});
