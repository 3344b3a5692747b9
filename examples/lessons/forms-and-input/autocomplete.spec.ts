import { expect, test } from '@playwright/test';

// Without a limit, the failing action would use up the whole test's time.
test.use({ actionTimeout: 5000 });

// #region fill
test('suggests a town after fill', async ({ page }) => {
  test.fail(true, "waiting for getByRole('option', { name: 'Keswick' })");
  await page.goto('/stores');
  const town = page.getByRole('combobox', { name: 'Town' });

  await town.fill('Kes');

  await expect(town).toHaveValue('Kes');
  await page.getByRole('option', { name: 'Keswick' }).click();
});
// #endregion

// #region keys
test('finds the store nearest to a town', async ({ page }) => {
  await page.goto('/stores');
  const town = page.getByRole('combobox', { name: 'Town' });

  await town.pressSequentially('Kes');
  await expect(page.getByRole('option')).toHaveText(['Keswick']);
  await page.getByRole('option', { name: 'Keswick' }).click();

  await expect(page.getByTestId('chosen-store')).toContainText('Ambleside');
});
// #endregion

// #region keyboard
test('chooses a town with the arrow keys', async ({ page }) => {
  await page.goto('/stores');
  const town = page.getByRole('combobox', { name: 'Town' });
  await town.fill('K');
  await town.press('e');
  await expect(page.getByRole('option')).toHaveText(['Kendal', 'Keswick']);

  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');

  await expect(town).toHaveValue('Keswick');
  await expect(town).toBeFocused();
});
// #endregion
