import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test('takes 10% off with TRAIL10', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');

  await page.getByLabel('Promo code').fill('TRAIL10');
  await page.getByRole('button', { name: 'Apply' }).click();

  // £60.00, less £6.00, plus £4.95 for delivery.
  await expect(page.getByTestId('discount')).toHaveText('-£6.00');
  await expect(page.getByTestId('total')).toHaveText('£58.95');
});
