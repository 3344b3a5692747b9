import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

// #region soft
test.use(shopConditions('bug:discount-twice'));

test('prices a daypack with 10% off', async ({ page }) => {
  test.fail(true, 'Expected: "-£6.00"');
  test.fail(true, 'Expected: "£58.95"');
  await addToCart(page.request, 'daypack');
  await page.request.post('/api/cart/promo', { data: { code: 'TRAIL10' } });
  await page.goto('/cart');
  await expect(page.getByTestId('applied-code')).toHaveText('TRAIL10');

  await test.step('check the summary', async () => {
    await expect.soft(page.getByTestId('subtotal')).toHaveText('£60.00');
    await expect.soft(page.getByTestId('discount')).toHaveText('-£6.00');
    await expect.soft(page.getByTestId('total')).toHaveText('£58.95');
  });
});
// #endregion
