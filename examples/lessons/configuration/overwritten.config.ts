import { defineConfig } from '@playwright/test';
import { stagingShop } from './staging-shop.ts';

// #region overwritten
const localShop = {
  command: 'node demo-app/src/main.ts --port 0 --stop-with-parent',
  cwd: '../../..',
  wait: { stdout: /listening on (?<shop_url>http:\S+)\s/ },
};
const baseURL = process.env.SHOP_URL;
// #endregion

export default defineConfig({
  testMatch: 'which-shop.demo.ts',
  reporter: 'list',
  outputDir: 'test-results',
  webServer: [stagingShop, localShop],
  use: { baseURL },
});
