// Fails task:1: it goes round the form instead of waiting for it.
import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../../support/shop-api.ts';

test('keeps a saved phone number', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  const data = { name: 'Sam Walker', phone: '07700 900123' };
  await page.request.put('/api/profile', { data });
  await page.goto('/account');
  await expect(page.getByLabel('Phone')).toHaveValue(data.phone);
});
