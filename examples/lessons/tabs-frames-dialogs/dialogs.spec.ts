import { randomUUID } from 'node:crypto';
import { expect, test, type Locator } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';

// Without a limit, the failing action would use up the whole test's time.
test.use({ actionTimeout: 5000 });

// #region product
let name: string;
let row: Locator;

test.beforeEach(async ({ page }) => {
  name = `Tarp ${randomUUID().slice(0, 8)}`;
  row = page.getByTestId('product-row').filter({ hasText: name });
  await signIn(page.request, ADMIN);
  await page.request.post('/api/admin/listings', {
    data: { kind: 'Gear', name, price: '30', supplier: 'North Col' },
    failOnStatusCode: true,
  });
});
// #endregion

// #region no-listener
test('presses Delete and expects the row to go', async ({ page }) => {
  test.fail(true, 'Received: 1');
  await page.goto('/admin/products');

  await row.getByRole('button', { name: 'Delete' }).click();

  await expect(row).toHaveCount(0);
});
// #endregion

// #region accept
test('asks before deleting a product', async ({ page }) => {
  await page.goto('/admin/products');
  let question = '';
  page.once('dialog', async (dialog) => {
    question = dialog.message();
    await dialog.accept();
  });

  await row.getByRole('button', { name: 'Delete' }).click();

  await expect(row).toHaveCount(0);
  expect(question).toBe(`Delete ${name}?`);
});
// #endregion

// #region prompt
test('renames a product', async ({ page }) => {
  await page.goto('/admin/products');
  page.once('dialog', (dialog) => dialog.accept(`${name} XL`));

  await row.getByRole('button', { name: 'Rename' }).click();

  await expect(row.getByRole('link')).toHaveText(`${name} XL`);
});
// #endregion

test.describe('with the dialog left open', () => {
  // Playwright would wait in vain to describe the frozen page in its report.
  test.afterEach(async ({ page }) => {
    await page.close();
  });

  // #region like-a-popup
  test('waits for the dialog as for a popup', async ({ page }) => {
    test.fail(true, 'locator.click: Timeout');
    await page.goto('/admin/products');

    const dialogPromise = page.waitForEvent('dialog');
    // Fails here
    await row.getByRole('button', { name: 'Delete' }).click();
    const dialog = await dialogPromise;
    await dialog.accept();

    await expect(row).toHaveCount(0);
  });
  // #endregion
});

// #region unsaved
test('warns before unsaved changes are lost', async ({ page }) => {
  await page.goto('/admin/products/new');
  await page.getByLabel('Name').click();
  await page.getByLabel('Name').fill('Bivvy Bag');

  const dialogPromise = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  const dialog = await dialogPromise;
  await dialog.dismiss();

  expect(dialog.type()).toBe('beforeunload');
  await expect(page.getByLabel('Name')).toHaveValue('Bivvy Bag');

  await page.goto('/admin/products');
  await expect(row).toBeVisible();
});
// #endregion
