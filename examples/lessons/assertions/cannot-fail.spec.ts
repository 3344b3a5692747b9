import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

test.describe('a chat that is slow to connect', () => {
  // #region connected
  // The chat cannot connect for 30 seconds.
  test.use(shopConditions('delay:socket=30000'));

  test('connects to the chat', async ({ page }) => {
    await page.goto('/support');

    await expect(page.getByText('Connected')).toBeVisible();
    await expect(page.getByTestId('connection')).toHaveText('Disconnected');
  });
  // #endregion
});

// #region known-bug
test('known bug: the cart count is not redrawn', async ({ page }) => {
  test.fail(true, "getByTestId('cart-cuont')");
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.getByTestId('cart-cuont')).toHaveText('1', {
    timeout: 500,
  });
});
// #endregion
