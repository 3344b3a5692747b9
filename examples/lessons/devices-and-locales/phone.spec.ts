// #region desktop-steps
import { devices, expect, test } from '@playwright/test';

test.use({ ...devices['Pixel 7'] });

test('goes straight to the stores', async ({ page }) => {
  test.fail(true, "waiting for getByRole('link', { name: 'Stores' })");
  await page.goto('/explore');

  // Fails here
  await page.getByRole('link', { name: 'Stores' }).click({ timeout: 1000 });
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
