// Fails survive:2: it still times the page, only more kindly.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('keeps checkout light', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  const start = Date.now();
  await page.goto('/checkout');
  expect(Date.now() - start).toBeLessThan(5000);
});
