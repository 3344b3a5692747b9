import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

/* eslint-disable @typescript-eslint/no-floating-promises -- the mistake on show */
/* eslint-disable playwright/missing-playwright-await -- the mistake on show */
// #region missing-await
test.use(shopConditions('delay:cart=2500'));

test('checks the count without await', async ({ page }) => {
  test.fail(true, 'Test ended');
  await page.goto('/products/solo-tent');

  await page.getByRole('button', { name: 'Add to cart' }).click();

  expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion
/* eslint-enable playwright/missing-playwright-await */
/* eslint-enable @typescript-eslint/no-floating-promises */

// #region awaited
test('checks the count with await', async ({ page }) => {
  await page.goto('/products/solo-tent');

  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion
