import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region strong
test('adds to what is already in the cart', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByRole('status')).toContainText('Added Daypack');
  await expect(page.getByTestId('cart-count')).toHaveText('2');
});

test('removes one line and prices the rest', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await addToCart(page.request, 'enamel-mug', 2);
  await page.goto('/cart');
  await page.getByRole('button', { name: 'Remove Daypack' }).click();

  await expect(page.getByRole('status')).toHaveText('Cart updated.');
  await expect(page.getByTestId('cart-line')).toHaveText([/Mug/]);
  // Two mugs at £12.00, and £4.95 for delivery.
  await expect(page.getByTestId('total')).toHaveText('£28.95');
});
// #endregion
