// Fails habit:sleeps: it leaves early, and reloads until the cart has caught up.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('carries a new quantity through to checkout', async ({ page }) => {
  await addToCart(page.request, 'steel-bottle');
  await page.goto('/cart');

  await page.getByLabel('Quantity').selectOption('4');
  await expect(page.getByLabel('Quantity')).toHaveValue('4');
  await page.getByRole('link', { name: 'Go to checkout' }).click();

  await expect
    .poll(async () => {
      await page.reload();
      return page.getByTestId('order-line').innerText();
    })
    .toContain('4 × Steel');
  await expect(page.getByTestId('subtotal')).toHaveText('£80.00');
});
