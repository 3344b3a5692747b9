// Fails task:1: the hook has moved into the test, not into a fixture.
import { expect, test } from '@playwright/test';
import {
  addToCart,
  createCustomer,
  placeOrder,
  signIn,
} from '../../../support/shop-api.ts';

test('charges once for an order', async ({ request }) => {
  await signIn(request, await createCustomer(request));
  await addToCart(request, 'pocket-stove');
  const { number } = await placeOrder(request);
  const charges = await request.get(`/api/orders/${number}/charges`);
  expect(await charges.json()).toHaveLength(1);
});
