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

// #region whole
test('compares the whole text, and the whole list', async ({ page }) => {
  await page.setContent('<p>Disconnected</p> <p>Retrying</p>');
  const lines = page.getByRole('paragraph');

  await expect(lines).toHaveText(['Disconnected', 'Retrying']);
  await expect(lines).not.toHaveText(['connected', 'Retrying']);
  await expect(lines).not.toHaveText(['disconnected', 'Retrying']);
  await expect(lines).not.toHaveText(['Retrying', 'Disconnected']);
  await expect(lines).not.toHaveText(['Disconnected']);
});
// #endregion

/* eslint-disable playwright/no-unnecessary-assertions -- the mistake on show */
/* eslint-disable playwright/prefer-web-first-assertions -- the mistake on show */
// #region regardless
test('passes five checks on a page that is wrong', async ({ page }) => {
  await page.setContent('<p>Error</p> <input value="Not cleared">');
  const missing = page.getByRole('button', { name: 'Pay' });

  expect(missing).toBeTruthy();
  expect(missing.isVisible()).toBeTruthy();
  await missing.isVisible();
  await expect(page.getByText('Eror')).toBeHidden();
  await expect(page.getByRole('textbox')).toHaveText('');
});
// #endregion
/* eslint-enable playwright/prefer-web-first-assertions */
/* eslint-enable playwright/no-unnecessary-assertions */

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
