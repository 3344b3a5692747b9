import { expect, test } from '@playwright/test';
import {
  ADMIN,
  addToCart,
  createCustomer,
  placeOrder,
  signIn,
} from '../../support/shop-api.ts';

// #region browser-state
test('starts a new context with an empty cart', async ({ browser, page }) => {
  const earlier = await browser.newContext();
  await addToCart(earlier.request, 'daypack');
  await earlier.close();

  await page.goto('/cart');

  await expect(page.getByText('Your cart is empty.')).toBeVisible();
});
// #endregion

// #region server-state
test('starts a new context with no orders', async ({ browser, page }) => {
  test.fail(true, 'Received: 1');
  const earlier = await browser.newContext();
  const account = await createCustomer(earlier.request);
  await signIn(earlier.request, account);
  await addToCart(earlier.request, 'daypack');
  await placeOrder(earlier.request);
  await earlier.close();

  await signIn(page.request, account);
  await page.goto('/account');

  await expect(page.getByTestId('order-row')).toHaveCount(0);
});
// #endregion

// #region own-account
test('shows no orders to a new customer', async ({ browser, page }) => {
  const earlier = await browser.newContext();
  await signIn(earlier.request, await createCustomer(earlier.request));
  await addToCart(earlier.request, 'daypack');
  await placeOrder(earlier.request);
  await earlier.close();

  const account = await createCustomer(page.request);
  await signIn(page.request, account);
  await page.goto('/account');

  await expect(page.getByText('No orders yet.')).toBeVisible();
});
// #endregion

// #region own-row
test('lists an order in the back office', async ({ page, request }) => {
  await addToCart(request, 'daypack');
  const order = await placeOrder(request);
  await signIn(page.request, ADMIN);

  await page.goto('/admin');

  const row = page.getByRole('row').filter({
    has: page.getByText(order.number, { exact: true }),
  });
  await expect(row).toContainText('£64.95');
});
// #endregion
