import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region promo
test('a promo code lowers the total on the cart page', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');

  await page.getByLabel('Promo code').fill('TRAIL10');
  await page.getByRole('button', { name: 'Apply' }).click();

  await expect(page.getByRole('status')).toContainText('TRAIL10 applied');
  await expect(page.getByTestId('total')).toHaveText('£58.95');
});
// #endregion
