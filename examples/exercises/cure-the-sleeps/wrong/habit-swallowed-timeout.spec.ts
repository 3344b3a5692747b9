// Fails habit:sleeps: it waits for a bar that never comes, and hides the timeout.
import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../../support/shop-api.ts';

test('keeps a saved phone number', async ({ page }) => {
  const customer = await createCustomer(page.request);
  await signIn(page.request, customer);
  const phone = page.getByLabel('Phone');

  await page.goto('/account');
  await expect(page.getByLabel('Full name')).toHaveValue(customer.name);
  await phone.fill('07700 900123');
  await page.getByRole('button', { name: 'Save profile' }).click();
  await Promise.allSettled([
    page.getByRole('progressbar').waitFor({ timeout: 2500 }),
  ]);

  await page.reload();
  await expect(phone).toHaveValue('07700 900123');
});
