import { expect, test } from '@playwright/test';
import { createCustomer } from '../../support/shop-api.ts';

// #region same-page
test('looks for the advice in the first tab', async ({ page }) => {
  test.fail(true, 'Received: "Explore Switchback"');
  await page.goto('/explore');

  await page.getByRole('link', { name: 'Tent care' }).click();

  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('Tent care');
});
// #endregion

// #region new-tab
test('opens the advice in a new tab', async ({ page }) => {
  await page.goto('/explore');

  const tabPromise = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Tent care' }).click();
  const tab = await tabPromise;

  const heading = tab.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('Tent care');
  await expect(page).toHaveURL('/explore');
  expect(tab.context()).toBe(page.context());
});
// #endregion

// #region popup
test('signs in through TrailPass', async ({ page }) => {
  const customer = await createCustomer(page.request);
  await page.goto('/club');

  const popupPromise = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Continue with TrailPass' }).click();
  const popup = await popupPromise;
  await popup.getByLabel('Email').fill(customer.email);
  await popup.getByLabel('Password').fill(customer.password);
  await popup.getByRole('button', { name: 'Allow' }).click();

  await expect(
    page.getByRole('heading', { name: `Welcome back, ${customer.name}` }),
  ).toBeVisible();
});
// #endregion
