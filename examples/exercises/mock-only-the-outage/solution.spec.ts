import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test('adds a second torch after a dropped connection', async ({ page }) => {
  await addToCart(page.request, 'head-torch');
  // Only the first try is faked. The second reaches the shop.
  await page.route('/api/cart/items', (route) => route.abort(), { times: 1 });
  await page.goto('/products/head-torch');
  const add = page.getByRole('button', { name: 'Add to cart' });

  await add.click();
  await expect(page.getByRole('status')).toContainText('Something went wrong');
  await expect(page.getByTestId('cart-count')).toHaveText('1');

  await add.click();
  await expect(page.getByRole('status')).toContainText('Added Head Torch');
  await expect(page.getByTestId('cart-count')).toHaveText('2');
});
