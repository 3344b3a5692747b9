// Fails habit:one-shot-assertions: it reads the field once, into a variable.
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
  await expect(page.getByRole('status')).toHaveText('Profile saved.');

  await page.reload();
  const kept = await phone.inputValue();
  expect(kept.trim()).toContain('900123');
});
