import { expect, test } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';

test.beforeEach(async ({ page }) => {
  await signIn(page.request, ADMIN);
  await page.request.post('/api/admin/listings', {
    data: { kind: 'Gear', name: 'Tarp', price: '30', supplier: 'North Col' },
    failOnStatusCode: true,
  });
});

// #region no-listener
test('presses Delete and expects an empty list', async ({ page }) => {
  test.fail(true, 'Received: 1');
  await page.goto('/admin/products');

  await page.getByRole('button', { name: 'Delete' }).click();

  await expect(page.getByTestId('product-row')).toHaveCount(0, {
    timeout: 1500,
  });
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

  await page.getByRole('button', { name: 'Delete' }).click();

  await expect(page.getByText('No products yet.')).toBeVisible();
  expect(question).toBe('Delete Tarp?');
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
    await page.getByRole('button', { name: 'Delete' }).click({ timeout: 2000 });
    const dialog = await dialogPromise;
    await dialog.accept();

    await expect(page.getByText('No products yet.')).toBeVisible();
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
});
// #endregion
