import { expect, test } from '@playwright/test';

// #region poll
test('puts the best rating first', async ({ page }) => {
  await page.goto('/products/daypack/reviews');
  await page.getByLabel('Sort by').selectOption('Highest rated');

  await expect
    .poll(async () => {
      const texts = await page.getByTestId('rating').allInnerTexts();
      return texts.map((text) => parseInt(text, 10));
    })
    .toEqual([5, 4, 2]);
});
// #endregion

// #region to-pass
test('sorts whatever ratings there are', async ({ page }) => {
  await page.goto('/products/daypack/reviews');
  await page.getByLabel('Sort by').selectOption('Highest rated');

  await expect(async () => {
    const texts = await page.getByTestId('rating').allInnerTexts();
    const ratings = texts.map((text) => parseInt(text, 10));

    expect(new Set(ratings).size, 'different ratings').toBeGreaterThan(1);
    expect(ratings).toEqual(ratings.toSorted((a, b) => b - a));
  }).toPass({ timeout: 10_000 });
});
// #endregion
