// Fails bug:remove-ignored: it no longer checks that the mug has gone.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';
import { CartPage } from '../solution/cart-page.ts';

test('removes one product and keeps the other', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await addToCart(page.request, 'enamel-mug');
  const cart = new CartPage(page);
  await cart.open();
  await cart.remove('Enamel Mug');
  await expect(cart.lines).toContainText(['Daypack']);
});
