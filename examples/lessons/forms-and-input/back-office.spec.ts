import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';

// #region native
test('leaves a bad address to the browser', async ({ page }) => {
  await signIn(page.request, ADMIN);
  await page.goto('/admin/reports');
  const email = page.getByLabel('Customer email');
  await email.fill('sam.example.com');
  await expect(email).toHaveJSProperty('validity.typeMismatch', true);

  await page.getByRole('button', { name: 'Export CSV' }).click();

  await expect(email).toBeFocused();
});
// #endregion

// #region not-a-select
test('chooses a supplier with selectOption', async ({ page }) => {
  test.fail(true, 'Element is not a <select> element');
  await signIn(page.request, ADMIN);
  await page.goto('/admin/products/new');

  await page.getByLabel('Category').selectOption('Packs');
  const supplier = page.getByRole('combobox', { name: 'Supplier' });
  // Fails here
  await supplier.selectOption('North Col');

  await expect(supplier).toHaveText('North Col');
});
// #endregion

// #region product
test('saves the choices made for a product', async ({ page }) => {
  const name = `Summit Pack ${randomUUID().slice(0, 8)}`;
  await signIn(page.request, ADMIN);
  await page.goto('/admin/products/new');
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Price').fill('85');

  await page.getByLabel('Category').selectOption({ label: 'Packs' });
  await page.getByRole('combobox', { name: 'Supplier' }).click();
  await page.getByRole('option', { name: 'North Col' }).click();
  await page.getByRole('checkbox', { name: 'Winter' }).check();
  await page.getByRole('button', { name: 'Save product' }).click();

  await page.getByRole('link', { name }).click();
  await expect(page.getByRole('link', { name: 'Packs' })).toBeVisible();
  const details = page.getByRole('list', { name: 'Details' });
  await expect(details.getByRole('listitem')).toHaveText([
    'Supplier: North Col',
    'Seasons: Winter',
  ]);
});
// #endregion
