import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../support/shop-api.ts';

// #region charge
test('charges once for an order', async ({ request }) => {
  await addToCart(request, 'daypack');
  const order = await placeOrder(request, { email: 'buyer@example.com' });

  const charges = await request.get(`/api/orders/${order.number}/charges`);
  expect(await charges.json()).toHaveLength(1);
});
// #endregion
