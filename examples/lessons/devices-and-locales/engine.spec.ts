import { devices, expect, test } from '@playwright/test';

// #region forced
test.use({ ...devices['iPhone 15'], browserName: 'chromium' });

test('calls itself an iPhone, and is Chromium', async ({ page, browser }) => {
  expect(devices['iPhone 15'].defaultBrowserType).toBe('webkit');
  expect(await page.evaluate(() => navigator.userAgent)).toContain('iPhone');
  expect(browser.browserType().name()).toBe('chromium');
});
// #endregion
