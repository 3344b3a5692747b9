import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';

test('keeps a saved phone number', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  const phone = page.getByLabel('Phone');

  await page.goto('/account');
  await page.waitForTimeout(500);
  await phone.fill('07700 900123');
  await page.getByRole('button', { name: 'Save profile' }).click();
  await page.waitForTimeout(500);

  await page.reload();
  await page.waitForTimeout(500);
  expect(await phone.inputValue()).toBe('07700 900123');
});
