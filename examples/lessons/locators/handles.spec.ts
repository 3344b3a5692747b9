import { expect, test } from '@playwright/test';

// #region handle
test('keeps a handle to the top review', async ({ page }) => {
  test.fail(true, 'Element is not attached to the DOM');
  await page.goto('/products/daypack/reviews');
  const reviews = page.getByTestId('review');
  const top = await reviews.first().elementHandle();

  await page.getByLabel('Sort by').selectOption('Highest rated');
  await expect(reviews.first()).toContainText('Scree');

  expect(await top.innerText()).toContain('Mossy');
  await top.hover();
});
// #endregion

// #region locator
test('keeps a locator for the top review', async ({ page }) => {
  await page.goto('/products/daypack/reviews');
  const top = page.getByTestId('review').first();
  await expect(top).toContainText('Mossy');

  await page.getByLabel('Sort by').selectOption('Highest rated');

  await expect(top).toContainText('Scree');
  await top.hover();
});
// #endregion
