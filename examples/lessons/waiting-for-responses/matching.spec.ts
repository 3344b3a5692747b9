import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// A wait that hears nothing would otherwise last as long as the test.
test.use({ actionTimeout: 6000 });

/* eslint-disable playwright/expect-expect -- the wait itself fails */
// #region glob
test('listens for the reviews by their path', async ({ page }) => {
  test.fail(true, 'while waiting for event "response"');
  // The page will ask for /api/reviews/daypack?sort=newest.
  await Promise.all([
    page.waitForResponse('**/api/reviews/daypack'),
    page.goto('/products/daypack/reviews'),
  ]);
});
// #endregion
/* eslint-enable playwright/expect-expect */

// #region whole-url
test('listens for the reviews with any query', async ({ page }) => {
  const [response] = await Promise.all([
    page.waitForResponse('**/api/reviews/daypack*'),
    page.goto('/products/daypack/reviews'),
  ]);

  expect(response.status()).toBe(200);
});
// #endregion

test('does not let one star cross a slash', async ({ page }) => {
  const responsePromise = page.waitForResponse('**/api/*');
  await page.goto('/products/daypack/reviews');
  await expect(page.getByTestId('review')).toHaveCount(3);

  await page.goto('/api/health');

  expect((await responsePromise).url()).toContain('/api/health');
});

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

// #region status
test('listens only for a code that is accepted', async ({ page }) => {
  test.fail(true, 'while waiting for event "response"');
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');
  await page.getByLabel('Promo code').fill('WINTER25');

  // Fails here
  await Promise.all([
    page.waitForResponse(
      (response) => response.url().endsWith('/promo') && response.ok(),
    ),
    page.getByRole('button', { name: 'Apply' }).click(),
  ]);
  await expect(page.getByTestId('discount')).toBeVisible();
});
// #endregion
