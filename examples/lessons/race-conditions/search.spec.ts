import { expect, test } from '@playwright/test';

test('suggests a product for a whole word', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('searchbox').fill('stove');

  await expect(page.getByTestId('suggestions')).toHaveText('Pocket Stove');
});

// #region overtaken
test('ignores a late answer to an earlier query', async ({ page }) => {
  let release = () => {};
  const gate = new Promise<void>((resolve) => (release = resolve));
  await page.route(/\/api\/search\?q=s$/, async (route) => {
    await gate;
    await route.continue();
  });
  await page.goto('/');
  const suggestions = page.getByTestId('suggestions');

  await page.getByRole('searchbox').fill('s');
  await page.getByRole('searchbox').fill('stove');
  await expect(suggestions).toHaveText('Pocket Stove');

  release();
  await expect(page.getByRole('search')).toHaveAttribute('aria-busy', 'false');
  await expect(suggestions).toHaveText('Pocket Stove');
});
// #endregion
