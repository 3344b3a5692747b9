import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region promo
test('prices the cart with its promo code', async ({ request }) => {
  await addToCart(request, 'daypack');

  const response = await request.post('/api/cart/promo', {
    data: { code: 'TRAIL10' },
  });

  await expect(response).toBeOK();
  expect(await response.json()).toMatchObject({ total: 58_95 });
});

test('refuses an expired code', async ({ request }) => {
  await addToCart(request, 'daypack');

  const response = await request.post('/api/cart/promo', {
    data: { code: 'WINTER25' },
  });

  expect(response.status()).toBe(422);
  expect(await response.json()).toEqual({ error: 'That code has expired.' });
});
// #endregion

test('prices every item in the cart', async ({ request }) => {
  await addToCart(request, 'daypack');

  const cart = await addToCart(request, 'steel-bottle', 3);

  expect(cart).toMatchObject({ subtotal: 120_00, delivery: 0 });
});
