import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

// #region rounding
test.use(shopConditions('bug:discount-rounds-down'));

test('prices a Daypack in a shop that rounds down', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');

  await page.getByLabel('Promo code').fill('TRAIL10');
  await page.getByRole('button', { name: 'Apply' }).click();

  await expect(page.getByTestId('total')).toHaveText('£58.95');
});
// #endregion
