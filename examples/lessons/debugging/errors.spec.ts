import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

// #region console
// Every page of this shop throws a TypeError as it starts.
test.use(shopConditions('bug:page-error'));

test('collects errors from the console', async ({ page }) => {
  const errors: string[] = [];
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  await page.goto('/products/daypack');
  await page.evaluate(() => {
    console.error('Is anybody listening?');
  });

  await expect.poll(() => errors).toEqual(['Is anybody listening?']);
});
// #endregion

// #region pageerror
test('throws nothing on the way to the cart', async ({ page }) => {
  test.fail(true, 'recentlyViewed is not iterable');
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('1');

  expect(errors).toEqual([]);
});
// #endregion

// #region refusal
test('logs an error for a refusal that it wanted', async ({ page }) => {
  const errors: string[] = [];
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');
  await page.getByLabel('Promo code').fill('WINTER25');
  await page.getByRole('button', { name: 'Apply' }).click();

  await expect(page.getByRole('alert')).toHaveText('That code has expired.');
  await expect.poll(() => errors.join()).toContain('status of 422');
});
// #endregion
