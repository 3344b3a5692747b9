import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region exact
test('counts an added item', async ({ page }) => {
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByRole('status')).toContainText('Added Daypack');
  await expect(page.getByTestId('cart-count')).toHaveText('1');
});

test('empties the cart when its item is removed', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');
  await page.getByRole('button', { name: 'Remove Daypack' }).click();

  await expect(page.getByText('Your cart is empty.')).toBeVisible();
  await expect(page.getByTestId('cart-count')).toHaveText('0');
});
// #endregion
