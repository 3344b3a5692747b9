// Fails habit:sleeps: it holds the button down until the scripts have started.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('refuses a code that has expired', async ({ page }) => {
  await addToCart(page.request, 'air-mat');
  await page.goto('/cart');

  await page.getByLabel('Promo code').fill('WINTER25');
  await page.getByRole('button', { name: 'Apply' }).click({ delay: 3500 });

  await expect(page.getByRole('alert')).toHaveText('That code has expired.');
});
