import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// #region stale-count
test.use(shopConditions('bug:stale-cart-count'));

test('the count follows the confirmation', async ({ page }) => {
  test.fail(true, 'Received: "0"');
  await page.goto('/products/solo-tent');

  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByRole('status')).toContainText('Added Solo Tent');
  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion
