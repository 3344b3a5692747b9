import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

// #region hidden
test('tells a hidden element from a missing one', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/cart');

  const discount = page.getByTestId('discount');
  await expect(discount).toBeHidden();
  await expect(discount).toBeAttached();

  const misspelt = page.getByTestId('dicsount');
  await expect(misspelt).toBeHidden();
  await expect(misspelt).toHaveCount(0);
});
// #endregion

// #region fill
test('fills without keys, and replaces the text', async ({ page }) => {
  await page.setContent(`
    <input onkeyup="this.nextElementSibling.append(event.key)">
    <output></output>`);
  const field = page.getByRole('textbox');
  const keysSeen = page.getByRole('status');

  await field.fill('solo');
  await field.fill('te');
  await field.pressSequentially('nt');

  await expect(field).toHaveValue('tent');
  await expect(keysSeen).toHaveText('nt');
});
// #endregion

// #region tick
test('fires an interval once, or every time', async ({ page }) => {
  await page.clock.install({ time: '2040-06-01T08:00:00Z' });
  await page.clock.pauseAt('2040-06-01T09:00:00Z');
  await page.goto('/offers');
  // Every 5 s: Daypack, Solo Tent, Air Mat, Head Torch, Enamel Mug.
  const pick = page.getByTestId('staff-pick');

  await page.clock.fastForward(15_000);
  await expect(pick).toHaveText('Solo Tent');

  await page.clock.runFor(15_000);
  await expect(pick).toHaveText('Enamel Mug');
});
// #endregion

// #region scroll
test('checks the end of a scrolling list', async ({ page }) => {
  await page.goto('/');
  await page.addStyleTag({
    content: '.product-grid { display: block; height: 200px; overflow: auto }',
  });
  const bottle = page.getByRole('link', { name: 'Steel Bottle' });

  await expect(bottle).toBeVisible();
  await expect(bottle).not.toBeInViewport();
});
// #endregion

// #region page-error
test('loads the catalogue without an exception', async ({ page }) => {
  test.fail(true, 'recentlyViewed is not iterable');
  await setShopConditions(page, 'bug:page-error');
  await page.goto('/');
  await expect(page.getByTestId('product-card')).toHaveCount(12);

  const errors = await page.pageErrors();
  expect(errors.map(({ message }) => message)).toEqual([]);
});
// #endregion
