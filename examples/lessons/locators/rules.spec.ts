import { expect, test } from '@playwright/test';

// #region filters
test('filters by what is inside each item', async ({ page }) => {
  await page.setContent(`<ul>
    <li><h2>Ridgeline Tent</h2></li>
    <li><h2>Air Mat</h2> Fits the Ridgeline Tent</li>
  </ul>`);
  const items = page.getByRole('listitem');
  const heading = page.getByRole('heading', { name: 'Ridgeline Tent' });
  const fromTheList = page.getByRole('list').locator(heading);

  await expect(items.filter({ has: heading })).toHaveText('Ridgeline Tent');
  await expect(items.filter({ has: fromTheList })).toHaveCount(0);
  await expect(items.filter({ hasText: 'Ridgeline Tent' })).toHaveCount(2);
  await expect(items.filter({ hasNot: heading })).toContainText('Air Mat');
  await expect(items.filter({ hasNotText: 'Mat' })).toHaveCount(1);
});
// #endregion

// #region loose
test('matches part of a label or a name, in any case', async ({ page }) => {
  await page.setContent('<label>Promo code <input></label>');

  await expect(page.getByLabel('promo')).toHaveCount(1);
  await expect(page.getByRole('textbox', { name: 'CODE' })).toHaveCount(1);
  await expect(page.getByLabel('promo code', { exact: true })).toHaveCount(0);
});
// #endregion

// #region hidden
test('finds a hidden element by text but not by role', async ({ page }) => {
  await page.setContent('<button>Save</button> <button hidden>Undo</button>');
  const button = page.getByRole('button');
  const undo = page.getByText('Undo');

  await expect(button).toHaveText(['Save']);
  await expect(button.or(undo)).toHaveText(['Save', 'Undo']);
  await expect(button.or(undo.visible())).toHaveText(['Save']);
});
// #endregion
