import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';

test('gives a member who stays another 15 minutes', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  await page.clock.install();
  await page.goto('/club');
  const warning = page.getByRole('alertdialog');

  await page.clock.fastForward('14:00');
  await warning.getByRole('button', { name: 'Stay signed in' }).click();
  await expect(warning).toBeHidden();

  await page.clock.fastForward('14:00');
  await expect(warning).toBeVisible();
  await expect(await page.request.get('/api/profile')).toBeOK();

  await page.clock.fastForward('01:00');
  await expect(page.getByRole('alert')).toHaveText('Your session timed out.');
  expect((await page.request.get('/api/profile')).status()).toBe(401);
});
