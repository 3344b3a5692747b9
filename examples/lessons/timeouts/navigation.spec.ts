import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

/* eslint-disable playwright/expect-expect -- the navigation itself fails */
// #region stuck
// Another company's analytics script is slow to download.
test.use(shopConditions('delay:analytics=30000'));

test('opens the offers page', async ({ page }) => {
  test.fail(true, 'page.goto: Timeout 1500ms exceeded');
  await page.goto('/offers', { timeout: 1500 });
});
// #endregion
/* eslint-enable playwright/expect-expect */

// #region blocked
test('claims an offer without the analytics', async ({ page }) => {
  await page.route('**/vendor/peakmetrics/**', (route) => route.abort());
  await page.goto('/offers');

  await page.getByRole('button', { name: 'Claim offer' }).click();

  await expect(page.getByRole('status')).toHaveText('Offer claimed.');
});
// #endregion
