import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// A wait that hears nothing would otherwise last as long as the test.
test.use({ actionTimeout: 6000 });

/* eslint-disable playwright/expect-expect -- the wait itself fails */
// #region in-turn
// The page asks for both at once, and the weather is the slower.
test.use(shopConditions('delay:weather=1500'));

test('listens for one response and then the next', async ({ page }) => {
  test.fail(true, '/api/report/huts');
  const weather = page.waitForResponse('**/api/report/weather');
  await page.goto('/trail-report');

  await weather;
  await page.waitForResponse('**/api/report/huts');
});
// #endregion
/* eslint-enable playwright/expect-expect */

// #region together
test('listens for both responses from the start', async ({ page }) => {
  const [weather, huts] = await Promise.all([
    page.waitForResponse('**/api/report/weather'),
    page.waitForResponse('**/api/report/huts'),
    page.goto('/trail-report'),
  ]);

  expect(weather.status()).toBe(200);
  expect(huts.status()).toBe(200);
});
// #endregion

test('ends two like waits with the same response', async ({ page }) => {
  const first = page.waitForResponse('**/api/report/wind');
  const second = page.waitForResponse('**/api/report/wind');
  await page.goto('/trail-report');

  expect((await first) === (await second)).toBe(true);
});
