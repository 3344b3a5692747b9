import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';
import { CartPage } from './solution/cart-page.ts';

test.beforeEach(async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await addToCart(page.request, 'enamel-mug');
});

test('charges for every mug', async ({ page }) => {
  const cart = new CartPage(page);
  await cart.open();

  await cart.setQuantity('Enamel Mug', 3);

  await expect(cart.subtotal).toHaveText('£96.00');
});

test('removes one product and keeps the other', async ({ page }) => {
  const cart = new CartPage(page);
  await cart.open();

  await cart.remove('Enamel Mug');

  await expect(cart.lines).toHaveText([/Daypack/]);
});
