import { expect, test } from '@playwright/test';

// #region invented
test('shows markup in an invented review as text', async ({ page }) => {
  const review = {
    author: 'Mossy',
    rating: 4,
    text: '<b>Roomy</b>',
    postedAt: '2025-06-30T12:00:00Z',
  };
  await page.route('**/api/reviews/*', (route) =>
    route.fulfill({ json: [review] }),
  );
  await page.goto('/products/daypack/reviews');

  await expect(page.getByTestId('review')).toContainText('<b>Roomy</b>');
  await expect(page.getByTestId('rating')).toHaveText('4 out of 5');
});
// #endregion

// #region edited
test('shows markup in an edited review as text', async ({ page }) => {
  await page.route('**/api/reviews/*', async (route) => {
    const response = await route.fetch();
    const [newest] = (await response.json()) as object[];
    const review = { ...newest, text: '<b>Roomy</b>' };
    await route.fulfill({ response, json: [review] });
  });
  await page.goto('/products/daypack/reviews');

  await expect(page.getByTestId('review')).toContainText('<b>Roomy</b>');
  await expect(page.getByTestId('rating')).toHaveText('4 out of 5');
});
// #endregion
