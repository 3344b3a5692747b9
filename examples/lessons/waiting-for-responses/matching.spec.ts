import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

/* eslint-disable playwright/expect-expect -- the wait itself fails */
// #region glob
test('listens for the reviews by their path', async ({ page }) => {
  test.fail(true, 'while waiting for event "response"');
  // The page will ask for /api/reviews/daypack?sort=newest.
  await Promise.all([
    page.waitForResponse('**/api/reviews/daypack', { timeout: 1500 }),
    page.goto('/products/daypack/reviews'),
  ]);
});
// #endregion
/* eslint-enable playwright/expect-expect */

// #region predicate
test('answers an expired code with a 422', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');
  await page.getByLabel('Promo code').fill('WINTER25');

  const responsePromise = page.waitForResponse(
    (response) =>
      new URL(response.url()).pathname === '/api/cart/promo' &&
      response.request().method() === 'POST',
  );
  await page.getByRole('button', { name: 'Apply' }).click();
  const response = await responsePromise;

  expect(response.status()).toBe(422);
  await expect(page.getByRole('alert')).toHaveText('That code has expired.');
});
// #endregion
