import { expect, test } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';

// #region two-users
test('a customer sees a reply from staff', async ({ page, browser }) => {
  await page.goto('/support');
  await expect(page.getByTestId('connection')).toHaveText('Connected');
  const room = await page.getByTestId('room').innerText();

  const office = await browser.newContext();
  await signIn(office.request, ADMIN);
  const staff = await office.newPage();
  await staff.goto(`/admin/support/${room}`);
  await staff.getByRole('textbox', { name: 'Message' }).fill('Can I help?');
  await staff.getByRole('button', { name: 'Send' }).click();

  await expect(page.getByRole('log')).toHaveText('Alex Cairn: Can I help?');
  await office.close();
});
// #endregion
