import { defineConfig } from '@playwright/test';
import config, { webServer } from './reuse.config.ts';

export default defineConfig({
  ...config,
  webServer: { ...webServer, reuseExistingServer: false },
});
