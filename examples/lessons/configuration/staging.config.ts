import { defineConfig } from '@playwright/test';
import { stagingShop } from './staging-shop.ts';
import config, { webServer } from './projects.config.ts';

export default defineConfig({
  ...config,
  testMatch: 'which-shop.demo.ts',
  webServer: [stagingShop, ...webServer],
  projects: undefined,
});
