// Fails bug:checkout-over-budget: 50 KiB is more than 50,000 bytes.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('keeps checkout light', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const sizes: Promise<number>[] = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js'))
      sizes.push(response.body().then(({ length }) => length));
  });
  await page.goto('/checkout');
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  expect(bytes).toBeLessThan(50 * 1024);
});
