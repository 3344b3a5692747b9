// Fails bug:12: it counts the charges, and does not read them.
import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../../support/shop-api.ts';

test('charges once', async ({ request }) => {
  await addToCart(request, 'daypack');
  const { number } = await placeOrder(request);
  const charges = await request.get(`/api/orders/${number}/charges`);
  expect(await charges.json()).toHaveLength(1);
});
