// Fails habit:forced-clicks: a script clicks through whatever is in the way.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('refuses a code that has expired', async ({ page }) => {
  await addToCart(page.request, 'air-mat');
  await page.goto('/cart');
  await expect(page.locator('body')).toHaveAttribute('data-hydrated', 'true');

  await page.getByLabel('Promo code').fill('WINTER25');
  await page
    .getByRole('button', { name: 'Apply' })
    .evaluate((button: HTMLElement) => {
      button.click();
    });

  await expect(page.getByRole('alert')).toHaveText('That code has expired.');
});
