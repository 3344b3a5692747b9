import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region tests
test('adds to the cart', { tag: '@smoke' }, async ({ page }) => {
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});

test('refuses an expired code', async ({ request }) => {
  await addToCart(request, 'daypack');
  const response = await request.post('/api/cart/promo', {
    data: { code: 'WINTER25' },
  });

  expect(response.status()).toBe(422);
});
// #endregion
