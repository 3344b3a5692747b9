import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';
import type { ShopperOptions } from './shopper.ts';

// #region config
export default defineConfig<ShopperOptions>({
  ...base,
  testMatch: 'buying.spec.ts',
  projects: [
    { name: 'guest', use: { shopper: 'guest' } },
    { name: 'customer', use: { shopper: 'customer' } },
  ],
});
// #endregion
