import { expect, test } from '@playwright/test';
import { shopConditions } from '../../../support/conditions.ts';
import { addToCart } from '../../../support/shop-api.ts';
import { CartPage } from './cart-page.ts';

test.use(shopConditions('rewording'));
// The same limit as the test that the rewording broke.
test.use({ actionTimeout: 5000 });

test.beforeEach(async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await addToCart(page.request, 'air-mat');
});

test('removing a product keeps the others', async ({ page }) => {
  const cart = new CartPage(page);
  await cart.goto();

  await cart.remove('Air Mat');

  await expect(cart.lines).toHaveText([/Daypack/]);
});

// #region delivery
test('dropping below £100 brings back the delivery fee', async ({ page }) => {
  const cart = new CartPage(page);
  await cart.goto();

  await cart.remove('Daypack');

  await expect(cart.delivery).toHaveText('£4.95');
});
// #endregion
