import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

/* eslint-disable @typescript-eslint/no-floating-promises -- the mistake on show */
/* eslint-disable @typescript-eslint/await-thenable -- the mistake on show */
/* eslint-disable playwright/missing-playwright-await -- the mistake on show */
/* eslint-disable playwright/no-useless-await -- the mistake on show */
/* eslint-disable playwright/no-unused-locators -- a result of that mistake */
// #region misplaced
test.use(shopConditions('delay:reviews=2500'));

test('shows a review by Mossy', async ({ page }) => {
  test.fail(true, 'Test ended');
  await page.goto('/products/daypack/reviews');

  expect(await page.getByText('Mossy')).toBeVisible();
});
// #endregion
/* eslint-enable playwright/no-unused-locators */
/* eslint-enable playwright/no-useless-await */
/* eslint-enable playwright/missing-playwright-await */
/* eslint-enable @typescript-eslint/await-thenable */
/* eslint-enable @typescript-eslint/no-floating-promises */

// #region placed
test('waits for a review by Mossy', async ({ page }) => {
  await page.goto('/products/daypack/reviews');

  await expect(page.getByText('Mossy')).toBeVisible();
});
// #endregion
