import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

/* eslint-disable playwright/no-wait-for-timeout -- the mistake on show */
/* eslint-disable playwright/prefer-web-first-assertions -- its other half */
// #region sleep
test('counts the item after a sleep', async ({ page }) => {
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await page.waitForTimeout(1500);
  const count = await page.getByTestId('cart-count').textContent();
  expect(count).toBe('1');
});
// #endregion

test.describe('sleeping on a slow shop', () => {
  // #region too-short
  // The shop takes three seconds to save the cart.
  test.use(shopConditions('delay:cart=3000'));

  test('sleeps, then reads the count', async ({ page }) => {
    test.fail(true, 'Received: "0"');
    await page.goto('/products/daypack');
    await page.getByRole('button', { name: 'Add to cart' }).click();

    await page.waitForTimeout(1500);
    const count = await page.getByTestId('cart-count').textContent();
    expect(count).toBe('1');
  });
  // #endregion
});
/* eslint-enable playwright/prefer-web-first-assertions */
/* eslint-enable playwright/no-wait-for-timeout */

test.describe('asserting on a slow shop', () => {
  // #region assertion
  // The shop takes three seconds to save the cart.
  test.use(shopConditions('delay:cart=3000'));

  test('waits for the count to change', async ({ page }) => {
    await page.goto('/products/daypack');
    await page.getByRole('button', { name: 'Add to cart' }).click();

    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion
});
