import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';

// #region taken
test('registers a customer', async ({ page }) => {
  test.fail(true, 'Expected: "Your account"');
  await page.goto('/register');
  await page.getByLabel('Full name').fill('Robin Fell');
  await page.getByLabel('Email').fill('robin@example.com');
  await page.getByLabel('Password').fill('long-way-up');
  await page.getByRole('button', { name: 'Create account' }).click();

  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('Your account');
});
// #endregion

// #region new-address
test('registers a customer under a new address', async ({ page }) => {
  await page.goto('/register');
  await page.getByLabel('Full name').fill('Robin Fell');
  await page.getByLabel('Email').fill(`robin-${randomUUID()}@example.com`);
  await page.getByLabel('Password').fill('long-way-up');
  await page.getByRole('button', { name: 'Create account' }).click();

  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('Your account');
});
// #endregion
