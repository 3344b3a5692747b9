import { expect, test } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';
import { GearForm } from './1-controls.ts';
import { detailsForGuest } from './guest-view.ts';

test.beforeEach(async ({ page }) => {
  await signIn(page.request, ADMIN);
});

// #region test
test('keeps a staff-only weight from guests', async ({ page }) => {
  const form = new GearForm(page);
  await form.open();
  await form.fillName('Bivvy Bag');
  await form.fillPrice('80');
  await form.clickSupplier();
  await form.clickSupplierOption('North Col');
  await form.fillWeight('900');
  await form.selectWeightVisibility('Staff only');
  await form.clickSave();

  const details = await detailsForGuest(page, 'Bivvy Bag');
  await expect(details).toHaveText(['Supplier: North Col']);
});
// #endregion

test.describe(() => {
  // #region unopened
  test.use({ actionTimeout: 5000 });

  test('shows the chosen supplier', async ({ page }) => {
    test.fail(true, "waiting for getByRole('option', { name: 'North Col' })");
    const form = new GearForm(page);
    await form.open();

    // Fails here
    await form.clickSupplierOption('North Col');

    const supplier = page.getByRole('combobox', { name: 'Supplier' });
    await expect(supplier).toHaveText('North Col');
  });
  // #endregion
});
