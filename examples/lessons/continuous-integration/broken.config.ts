import { defineConfig } from '@playwright/test';
import config from './ci.config.ts';

export default defineConfig({
  ...config,
  testMatch: 'buying.spec.ts',
  use: {
    ...config.use,
    extraHTTPHeaders: {
      'x-switchback-conditions': 'bug:expired-promo-accepted',
    },
  },
});
