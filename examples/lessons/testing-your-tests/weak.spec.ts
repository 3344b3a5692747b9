import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region weak
test('adds an item', async ({ page }) => {
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByRole('status')).toContainText('Added');
  await expect(page.getByTestId('cart-count')).toBeVisible();
});

test('removes an item', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');
  await page.getByRole('button', { name: 'Remove Daypack' }).click();

  await expect(page.getByTestId('cart-line')).toHaveCount(0);
});
// #endregion
