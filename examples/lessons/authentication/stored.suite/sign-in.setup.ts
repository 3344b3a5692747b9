import { expect, test } from '@playwright/test';
import { ADMIN } from '../../../support/shop-api.ts';
import { ADMIN_STATE, CUSTOMER_STATE, makeAuthFolder } from './states.ts';

test.beforeAll(makeAuthFolder);

// #region form
test('signs in as a customer', async ({ page }) => {
  await page.goto('/sign-in');
  await page.getByLabel('Email').fill('robin@example.com');
  await page.getByLabel('Password').fill('trail-mix-42');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.getByTestId('account-name')).toHaveText('Robin Fell');

  await page.context().storageState({ path: CUSTOMER_STATE });
});
// #endregion

// #region api
test('signs in as an admin', async ({ request }) => {
  const response = await request.post('/api/session', { data: ADMIN });
  await expect(response).toBeOK();

  await request.storageState({ path: ADMIN_STATE });
});
// #endregion
