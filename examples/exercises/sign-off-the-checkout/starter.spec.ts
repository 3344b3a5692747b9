import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../support/shop-api.ts';

test('takes an order', async ({ request }) => {
  await addToCart(request, 'daypack');

  const order = await placeOrder(request);

  expect(order.total).toBe(64_95);
});

// That is one path through checkout. The requirements hold many more.
