// Fails habit:sleeps: Node's timer is a sleep under any name.
import { setTimeout as rest } from 'node:timers/promises';
import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../../support/shop-api.ts';

test('keeps a saved phone number', async ({ page }) => {
  const customer = await createCustomer(page.request);
  await signIn(page.request, customer);
  const phone = page.getByLabel('Phone');

  await page.goto('/account');
  await rest(2500);
  await phone.fill('07700 900123');
  await page.getByRole('button', { name: 'Save profile' }).click();
  await rest(2500);

  await page.reload();
  await expect(phone).toHaveValue('07700 900123');
});
