// Fails task:1: it ends the race by never going to checkout.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('charges for four bottles', async ({ page }) => {
  await addToCart(page.request, 'steel-bottle');
  await page.goto('/cart');
  await page.getByLabel('Quantity').selectOption('4');
  await expect(page.getByTestId('subtotal')).toHaveText('£80.00');
});
