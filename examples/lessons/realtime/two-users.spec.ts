import { expect } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';
import { test } from '../api-testing/signed-in.ts';

// #region inherited
// Every test in this file starts as a signed-in customer.
test('signs in staff beside the customer', async ({ page, browser }) => {
  test.fail(true, 'Received: 401');
  await expect(await page.request.get('/api/profile')).toBeOK();

  const office = await browser.newContext();
  await signIn(office.request, ADMIN);
  await office.close();

  expect((await page.request.get('/api/profile')).status()).toBe(200);
});
// #endregion

// #region two-users
test('a customer sees a reply from staff', async ({ page, browser }) => {
  await page.goto('/support');
  await expect(page.getByTestId('connection')).toHaveText('Connected');
  const room = await page.getByTestId('room').innerText();

  const office = await browser.newContext({
    storageState: { cookies: [], origins: [] },
  });
  await signIn(office.request, ADMIN);
  const staff = await office.newPage();
  await staff.goto(`/admin/support/${room}`);
  await staff.getByRole('textbox', { name: 'Message' }).fill('Can I help?');
  await staff.getByRole('button', { name: 'Send' }).click();

  await expect(page.getByRole('log')).toHaveText('Alex Cairn: Can I help?');
  expect((await page.request.get('/api/profile')).status()).toBe(200);
  await office.close();
});
// #endregion
