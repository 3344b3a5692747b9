import { defineConfig } from '@playwright/test';
import config from './ci.config.ts';

export default defineConfig({
  ...config,
  testMatch: 'buying.spec.ts',
  grep: /expired code/,
  use: {
    ...config.use,
    extraHTTPHeaders: { 'x-switchback-conditions': 'delay:cart=30000' },
  },
});
