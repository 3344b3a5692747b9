// Fails bug:timeout-late: it allows five minutes where there is one.
import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../../support/shop-api.ts';

test('signs out a member who stayed', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  await page.clock.install();
  await page.goto('/club');
  await page.clock.fastForward('14:00');
  await page.getByRole('button', { name: 'Stay signed in' }).click();
  await page.clock.fastForward('14:00');
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await page.clock.fastForward('05:00');
  await expect(page.getByRole('alert')).toHaveText('Your session timed out.');
});
