import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region boundary
test('delivers exactly £100 of goods free', async ({ request }) => {
  const cart = await addToCart(request, 'air-mat', 2); // £50.00 each

  expect(cart).toMatchObject({ subtotal: 100_00, delivery: 0 });
});
// #endregion
