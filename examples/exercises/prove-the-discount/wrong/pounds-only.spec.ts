// Fails bug:discount-penny-short: it reads the pounds and not the pence.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('takes 10% off with TRAIL10', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');
  await page.getByLabel('Promo code').fill('TRAIL10');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByTestId('total')).toContainText('£58');
});
