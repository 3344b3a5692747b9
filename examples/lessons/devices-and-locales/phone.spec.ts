// #region desktop-steps
import { devices, expect, test } from '@playwright/test';

test.use({ ...devices['Pixel 7'], actionTimeout: 5000 });

test('goes straight to the stores', async ({ page }) => {
  test.fail(true, "waiting for getByRole('link', { name: 'Stores' })");
  await page.goto('/explore');

  // Fails here
  await page.getByRole('link', { name: 'Stores' }).click();
  await expect(page).toHaveURL('/stores');
});
// #endregion

// #region menu
test('reaches the stores through the menu', async ({ page }) => {
  await page.goto('/explore');
  const sections = page.getByRole('navigation', { name: 'Sections' });

  await sections.getByRole('button', { name: 'Menu' }).tap();
  await sections.getByRole('link', { name: 'Stores' }).tap();

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'Our stores',
  );
});
// #endregion

// #region settings
test('behaves as a phone, but still has a mouse', async ({ page }) => {
  await page.setContent(`<!doctype html>
    <button onpointerdown="this.textContent = event.pointerType">?</button>`);
  const button = page.getByRole('button');

  await button.tap();
  await expect(button).toHaveText('touch');
  await button.click();
  await expect(button).toHaveText('mouse');

  expect(await page.evaluate(() => devicePixelRatio)).toBe(2.625);
  expect(await page.evaluate(() => navigator.userAgent)).toContain('Pixel 7');
  // With no meta viewport tag, a phone lays the page out for a desktop.
  await expect(page.locator('html')).toHaveJSProperty('clientWidth', 980);
});
// #endregion
