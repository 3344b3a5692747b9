import { expect } from '@playwright/test';
import { addToCart, placeOrder } from '../../support/shop-api.ts';
import { test } from './shopper.ts';

test('lets a buyer read their order', async ({ request }) => {
  await addToCart(request, 'daypack');
  const { number } = await placeOrder(request);

  const response = await request.get(`/api/orders/${number}`);

  expect(await response.json()).toMatchObject({ number, total: 64_95 });
});
