import { expect, test } from '@playwright/test';

test.describe('in a narrow window', () => {
  // #region narrow
  test.use({ viewport: { width: 360, height: 740 } });

  test('taps the menu', async ({ page }) => {
    test.fail(true, 'The page does not support tap');
    await page.goto('/explore');

    // Fails here
    await page.getByRole('button', { name: 'Menu' }).tap();
    await expect(page.getByRole('link', { name: 'Stores' })).toBeVisible();
  });
  // #endregion
});

test.describe('in a narrow window with a touch screen', () => {
  // #region touch
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('taps the menu open', async ({ page }) => {
    await page.goto('/explore');

    await page.getByRole('button', { name: 'Menu' }).tap();
    await expect(page.getByRole('link', { name: 'Stores' })).toBeVisible();
  });
  // #endregion
});

// #region breakpoint
test('folds the sections away below 800 px', async ({ page }) => {
  const menu = page.getByRole('button', { name: 'Menu' });
  await page.setViewportSize({ width: 799, height: 640 });
  await page.goto('/explore');
  await expect(menu).toBeVisible();

  await page.setViewportSize({ width: 800, height: 640 });
  await expect(menu).toBeHidden();
});

test('fits the catalogue into 320 px', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('/');

  const overflow = await page
    .locator('html')
    .evaluate((root) => root.scrollWidth - root.clientWidth);
  expect(overflow).toBe(0);
});
// #endregion
