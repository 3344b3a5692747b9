import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../support/shop-api.ts';

test('charges once under each policy', async ({ request }, { testId }) => {
  // The id differs between projects, and stays the same on a retry.
  const email = `buyer-${testId}@example.com`;
  await addToCart(request, 'daypack');
  const order = await placeOrder(request, { email });

  const charges = await request.get(`/api/orders/${order.number}/charges`);
  expect(await charges.json()).toHaveLength(1);
});
