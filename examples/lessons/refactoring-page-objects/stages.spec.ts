import { expect, test } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';
import * as intent from './2-intent.ts';
import * as component from './3-component.ts';
import * as base from './4-base.ts';
import { detailsForGuest } from './guest-view.ts';

test.beforeEach(async ({ page }) => {
  await signIn(page.request, ADMIN);
});

// One test for three stages shows that each step changed no behaviour.
const stages = Object.entries({ intent, component, base });

for (const [stage, { GearForm }] of stages) {
  test.describe(`stage: ${stage}`, () => {
    // #region test
    test('keeps a staff-only weight from guests', async ({ page }) => {
      const form = new GearForm(page);
      await form.start('Bivvy Bag', '80');
      await form.setSupplier('North Col', 'Everyone');
      await form.setWeight('900', 'Staff only');
      await form.save();

      const details = await detailsForGuest(page, 'Bivvy Bag');
      await expect(details).toHaveText(['Supplier: North Col']);
    });
    // #endregion
  });
}

test('keeps a members-only design from guests', async ({ page }) => {
  const form = new base.GiftCardForm(page);
  await form.start('Birthday Card', '25');
  await form.setDesign('Forest', 'Members');
  await form.sendBy('Post');
  await form.save();

  const details = await detailsForGuest(page, 'Birthday Card');
  await expect(details).toHaveText(['Valid for: 6 months', 'Sent by: Post']);
});

test.describe(() => {
  const { GearForm } = intent;
  // The same limit as the test that forgot to open the menu.
  test.use({ actionTimeout: 5000 });

  // #region supplier
  test('shows the chosen supplier', async ({ page }) => {
    const form = new GearForm(page);
    await form.start('Bivvy Bag', '80');

    await form.setSupplier('North Col', 'Everyone');

    const supplier = page.getByRole('combobox', { name: 'Supplier' });
    await expect(supplier).toHaveText('North Col');
  });
  // #endregion
});
