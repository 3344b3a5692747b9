import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region tests
test.beforeEach(async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await addToCart(page.request, 'air-mat');
});

test('removing a product keeps the others', async ({ page }) => {
  await page.goto('/cart');

  await page.getByRole('button', { name: 'Remove Air Mat' }).click();

  await expect(page.getByTestId('cart-line')).toHaveText([/Daypack/]);
});

// #region delivery
test('dropping below £100 brings back the delivery fee', async ({ page }) => {
  await page.goto('/cart');

  await page.getByRole('button', { name: 'Remove Daypack' }).click();

  await expect(page.getByTestId('delivery')).toHaveText('£4.95');
});
// #endregion
// #endregion
