import { defineConfig } from '@playwright/test';
import base from '../../playwright.config.ts';
import { shopServer } from '../../support/shop-server.ts';

// #region server
export default defineConfig({
  ...base,
  webServer: {
    ...shopServer,
    // The shop prints "listening on", and never this.
    wait: { stdout: /Server ready/ },
    timeout: 2000,
  },
});
// #endregion
