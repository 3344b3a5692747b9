import { expect, test } from '@playwright/test';
import { addToCart, createCustomer, signIn } from '../../support/shop-api.ts';

// #region sign-in-again
test('a second sign-in spoils the copies', async ({ request, playwright }) => {
  const customer = await createCustomer(request);
  await signIn(request, customer);
  const storageState = await request.storageState();
  const copy = await playwright.request.newContext({ storageState });
  await expect(await copy.get('/api/profile')).toBeOK();

  await signIn(request, customer);

  expect((await copy.get('/api/profile')).status()).toBe(401);
  await copy.dispose();
});
// #endregion

// #region one-cart
test('copies of a state share a cart', async ({ request, playwright }) => {
  await signIn(request, await createCustomer(request));
  const storageState = await request.storageState();
  const copy = await playwright.request.newContext({ storageState });

  await addToCart(request, 'daypack');
  const cart = await addToCart(copy, 'air-mat');

  expect(cart.count).toBe(2);
  await copy.dispose();
});
// #endregion
