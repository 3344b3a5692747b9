import { defineConfig, devices } from '@playwright/test';
import base from '../../playwright.config.ts';

// #region server
const localShop = {
  command: 'node demo-app/src/main.ts --port 0 --stop-with-parent',
  cwd: '../../..',
  wait: { stdout: /listening on (?<local_url>http:\S+)\s/ },
};
// #endregion

// #region environment
const chosenURL = process.env.SHOP_URL;
export const webServer = chosenURL ? [] : [localShop];
const baseURL = chosenURL || process.env.LOCAL_URL;
// #endregion

// #region projects
export default defineConfig({
  testMatch: ['smoke.spec.ts', 'cart.spec.ts'],
  reporter: 'list',
  outputDir: 'test-results',
  webServer,
  use: { baseURL, launchOptions: base.use?.launchOptions },
  projects: [
    { name: 'desktop', use: devices['Desktop Chrome'] },
    { name: 'phone', use: devices['Pixel 7'] },
    // At work, this one would have a baseURL of its own.
    { name: 'production', grep: /@smoke/, default: false },
  ],
});
// #endregion
