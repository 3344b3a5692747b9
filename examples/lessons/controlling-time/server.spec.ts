import { expect, test } from '@playwright/test';
import { addToCart, createCustomer, signIn } from '../../support/shop-api.ts';

// #region session
test('warns an idle member, then signs them out', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  await page.clock.install();
  await page.goto('/club');

  await page.clock.fastForward('14:00');
  await expect(page.getByRole('alertdialog')).toContainText('still there?');

  await page.clock.fastForward('01:00');
  await expect(page.getByRole('alert')).toHaveText('Your session timed out.');
  const profile = await page.request.get('/api/profile');
  expect(profile.status()).toBe(401);
});
// #endregion

// #region server-clock
test('refuses an old code whatever the browser believes', async ({ page }) => {
  // On this day, WINTER25 had not yet expired.
  await page.clock.setFixedTime('2020-01-15T12:00:00Z');
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');

  await page.getByLabel('Promo code').fill('WINTER25');
  await page.getByRole('button', { name: 'Apply' }).click();

  await expect(page.getByRole('alert')).toHaveText('That code has expired.');
});
// #endregion
