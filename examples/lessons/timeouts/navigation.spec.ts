import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// #region stuck
// Another company's analytics script is slow to download.
test.use(shopConditions('delay:analytics=30000'));
test.use({ navigationTimeout: 6000 });

test('opens the offers page', async ({ page }) => {
  test.fail(true, 'page.goto: Timeout 6000ms exceeded');
  // Fails here
  await page.goto('/offers');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Offers');
});
// #endregion

// #region blocked
test('claims an offer without the analytics', async ({ page }) => {
  await page.route('**/vendor/peakmetrics/**', (route) => route.abort());
  await page.goto('/offers');

  await page.getByRole('button', { name: 'Claim offer' }).click();

  await expect(page.getByRole('status')).toHaveText('Offer claimed.');
});
// #endregion

test('gets past a slow image, but not a slow script', async ({ page }) => {
  const early = { waitUntil: 'domcontentloaded' } as const;
  await page.route('**/*.svg', () => {
    // Never answered.
  });

  await page.goto('/explore', early);
  expect(await page.evaluate(() => document.readyState)).toBe('interactive');

  await expect(page.goto('/offers', early)).rejects.toThrow('Timeout 6000ms');
});
