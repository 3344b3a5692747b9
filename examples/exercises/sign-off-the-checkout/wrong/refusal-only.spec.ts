// Fails bug:10: it never looks at the cart after a refusal.
import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../../support/shop-api.ts';

test('refuses a malformed postcode', async ({ request }) => {
  await addToCart(request, 'daypack');
  await expect(placeOrder(request, { postcode: 'LA22' })).rejects.toThrow(
    '422',
  );
});
