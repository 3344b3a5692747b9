import { expect, test } from '@playwright/test';
import { brokenRules } from './broken-rules.ts';

// #region caught
test('finds three habits in one short test', () => {
  const code = `
    test.only('adds a tent', async ({ page }) => {
      await page.getByRole('button', { name: 'Add to cart' }).click();
      await page.waitForTimeout(2000);
      expect(page.getByTestId('cart-count')).toHaveText('1');
    });`;

  expect(brokenRules(code)).toEqual([
    'playwright/no-focused-test',
    'playwright/no-wait-for-timeout',
    'playwright/missing-playwright-await',
  ]);
});
// #endregion

// #region page-object
test('lints a call to a page object', () => {
  test.fail(true, 'Received array: []');
  const code = `
    test('removes a tent', async ({ cart }) => {
      cart.remove('Solo Tent');
      await expect(cart.lines).toHaveCount(0);
    });`;

  expect(brokenRules(code)).toContain('playwright/missing-playwright-await');
});
// #endregion
