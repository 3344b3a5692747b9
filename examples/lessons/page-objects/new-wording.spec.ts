import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

// #region broken
test.use(shopConditions('rewording'));
test.use({ actionTimeout: 5000 });

test('looks for Remove after the rewording', async ({ page }) => {
  test.fail(true, "waiting for getByRole('button', { name: 'Remove Daypack'");
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');

  // Fails here
  await page.getByRole('button', { name: 'Remove Daypack' }).click();

  await expect(page.getByTestId('cart-line')).toHaveCount(0);
});
// #endregion
