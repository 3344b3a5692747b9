/* eslint-disable playwright/no-wait-for-timeout -- the debt that the ratchet counts */
import { expect, test } from '@playwright/test';

test('finds the tents', async ({ page }) => {
  await page.goto('/');
  await page.waitForTimeout(100);
  await page.getByRole('searchbox').fill('tent');
  await page.getByRole('searchbox').press('Enter');
  await page.waitForTimeout(100);

  await expect(page.getByTestId('result-count')).toContainText('4 results');
});
