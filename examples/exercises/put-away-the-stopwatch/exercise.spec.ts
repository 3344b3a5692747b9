import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test('keeps checkout light', async ({ page }) => {
  await addToCart(page.request, 'daypack');

  const start = Date.now();
  await page.goto('/checkout');
  await expect(page.getByRole('button', { name: 'Place order' })).toBeEnabled();

  expect(Date.now() - start).toBeLessThan(2000);
});
