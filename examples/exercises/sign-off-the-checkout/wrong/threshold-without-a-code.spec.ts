// Fails bug:13: no discount takes a cart below the threshold.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('delivers free from £100', async ({ request }) => {
  expect((await addToCart(request, 'air-mat')).delivery).toBe(4_95);
  expect((await addToCart(request, 'air-mat')).delivery).toBe(0);
});
