import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

/* eslint-disable playwright/no-wait-for-timeout -- the habit on trial */
// #region sleep-then-assertion
test.use(shopConditions('delay:cart=3000'));

test('sleeps for 2 s during a 3 s save', async ({ page }) => {
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await page.waitForTimeout(2000);
  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion
/* eslint-enable playwright/no-wait-for-timeout */
