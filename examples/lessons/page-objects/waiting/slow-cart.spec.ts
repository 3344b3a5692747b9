import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../../support/conditions.ts';
import { addToCart } from '../../../support/shop-api.ts';
import { CartPage } from './cart-page.ts';

// #region waits
test('the checkout does not charge for a removed product', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await addToCart(page.request, 'air-mat');
  await setShopConditions(page, 'delay:cart=2500');
  const cart = new CartPage(page);
  await cart.goto();

  await cart.remove('Air Mat');
  await page.goto('/checkout');

  await expect(page.getByTestId('subtotal')).toHaveText('£60.00');
});
// #endregion
