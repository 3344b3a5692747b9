// Fails bug:export-counts-lines: it checks the order, and never the file.
import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../../support/shop-api.ts';

test('exports an order', async ({ request }) => {
  await addToCart(request, 'daypack');
  await addToCart(request, 'enamel-mug', 2);
  await request.post('/api/cart/promo', { data: { code: 'TRAIL10' } });
  const order = await placeOrder(request);
  expect(order.lines).toMatchObject([{ quantity: 1 }, { quantity: 2 }]);
  expect(order.total).toBe(80_55);
});
