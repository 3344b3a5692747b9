import { existsSync } from 'node:fs';
import { defineConfig, devices, firefox, webkit } from '@playwright/test';
import base from '../../../playwright.config.ts';

// #region projects
// The course's own launch options name a Chromium, so these two clear them.
const otherEngines = [
  {
    name: 'firefox',
    use: { ...devices['Desktop Firefox'], launchOptions: {} },
  },
  { name: 'webkit', use: { ...devices['iPhone 15'], launchOptions: {} } },
];
const installed: Record<string, boolean> = {
  firefox: existsSync(firefox.executablePath()),
  webkit: existsSync(webkit.executablePath()),
};

export default defineConfig({
  ...base,
  testIgnore: [],
  projects: [
    { name: 'chromium', use: { ...devices['Desktop Chrome'] } },
    { name: 'chromium-phone', use: { ...devices['Pixel 7'] } },
    ...otherEngines.filter(({ name }) => installed[name]),
  ],
});
// #endregion
