import { defineConfig } from '@playwright/test';
import { findBrowser } from '../../examples/support/browser.ts';

function setting(name: string): string {
  const value = process.env[name];
  if (value) return value;
  throw new Error(
    `${name} is not set. "npm test" builds and serves the site, and sets it.`,
  );
}

/** Tests use relative addresses, which need the slash to stay under the base. */
const baseURL = (name: string) => setting(name).replace(/\/?$/, '/');

setting('SITE_DIR');

export default defineConfig({
  fullyParallel: true,
  workers: '100%',
  forbidOnly: true,
  retries: 0,
  reporter: 'list',
  outputDir: 'test-results',
  // Generous, as axe is slow on a busy machine. Nothing here measures speed.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1366, height: 800 },
    launchOptions: { executablePath: findBrowser()?.executablePath },
  },
  projects: [
    // A sub-path is the harder case. The root repeats the tests tagged @address:
    // one for each kind of link, and for each address made at run time, which
    // the build's link check cannot see.
    {
      name: 'root',
      use: { baseURL: baseURL('SITE_ROOT_URL') },
      grep: [/every-page\.spec\.ts/, /@address/],
    },
    {
      name: 'sub-path',
      use: { baseURL: baseURL('SITE_SUB_PATH_URL') },
      testIgnore: 'every-page.spec.ts',
    },
  ],
});
