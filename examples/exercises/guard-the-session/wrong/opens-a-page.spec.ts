// Fails task:1: it starts a browser for a rule of the API.
import { expect, test } from '@playwright/test';

test('keeps a guest out', async ({ page }) => {
  await page.goto('/account');
  await expect(page).toHaveURL(/sign-in/);
});
