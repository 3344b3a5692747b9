import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';

test('gives a member who stays another 15 minutes', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  await page.goto('/club');
  await expect(page.getByText('Welcome back')).toBeVisible();

  // Answer the first warning, and ignore the second.
});
