import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test('adds a second torch after a dropped connection', async ({ page }) => {
  await addToCart(page.request, 'head-torch');
  let tries = 0;
  await page.route('/api/cart/items', (route) =>
    ++tries === 1 ? route.abort() : route.fulfill({ json: { count: 2 } }),
  );
  await page.goto('/products/head-torch');
  const add = page.getByRole('button', { name: 'Add to cart' });

  await add.click();
  await expect(page.getByRole('status')).toContainText('Something went wrong');
  await expect(page.getByTestId('cart-count')).toHaveText('1');

  await add.click();
  await expect(page.getByRole('status')).toContainText('Added Head Torch');
  await expect(page.getByTestId('cart-count')).toHaveText('2');
});
