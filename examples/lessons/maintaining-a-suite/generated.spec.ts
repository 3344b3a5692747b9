import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

// #region recorded
// This shop takes the discount off twice.
test.use(shopConditions('bug:discount-twice'));

test('applies a promo code correctly', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');
  await page.getByLabel('Promo code').fill('TRAIL10');
  await page.getByRole('button', { name: 'Apply' }).click();

  await expect(page.getByTestId('total')).toHaveText('£53.55');
});
// #endregion
