// Fails habit:sleeps: it types slowly until the scripts have started.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('refuses a code that has expired', async ({ page }) => {
  await addToCart(page.request, 'air-mat');
  await page.goto('/cart');

  await page
    .getByLabel('Promo code')
    .pressSequentially('WINTER25', { delay: 500 });
  await page.getByRole('button', { name: 'Apply' }).click();

  await expect(page.getByRole('alert')).toHaveText('That code has expired.');
});
