import { expect, test, type Route } from '@playwright/test';

const oneTip = (route: Route) => route.fulfill({ json: ['Bring cake.'] });

// #region missed
test('shows a mocked tip', async ({ page }) => {
  test.fail(true, 'Tell someone your route.');
  await page.route('**/api/tips', oneTip);
  await page.goto('/field-guide/');

  const tips = page.getByRole('list', { name: 'Tips' });
  await expect(tips).toHaveAttribute('aria-busy', 'false');
  await expect(tips).toHaveText('Bring cake.');
});
// #endregion

test.describe('with service workers blocked', () => {
  // #region blocked
  test.use({ serviceWorkers: 'block' });

  test('shows the mocked tip', async ({ page }) => {
    await page.route('**/api/tips', oneTip);
    await page.goto('/field-guide/');

    const tips = page.getByRole('list', { name: 'Tips' });
    await expect(tips).toHaveText('Bring cake.');
  });
  // #endregion
});

// #region context
test("mocks the worker's own request", async ({ page, context }) => {
  await context.route('**/api/tips', oneTip);
  await page.goto('/field-guide/');

  await expect(page.getByTestId('worker-state')).toHaveText('Works offline');
  const tips = page.getByRole('list', { name: 'Tips' });
  await expect(tips).toHaveText('Bring cake.');
});
// #endregion
