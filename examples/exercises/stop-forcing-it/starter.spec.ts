import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test('refuses a code that has expired', async ({ page }) => {
  await addToCart(page.request, 'air-mat');
  await page.goto('/cart');

  await page.getByLabel('Promo code').fill('WINTER25');
  await page.getByRole('button', { name: 'Apply' }).click({ force: true });

  await expect(page.getByRole('alert')).toHaveText('That code has expired.');
});
