import { expect, test } from '@playwright/test';
import { shopConditions } from '../../support/conditions.ts';

// #region wait-for
test.use(shopConditions('late-hydration=800'));

test('suggests products once the page is listening', async ({ page }) => {
  await page.goto('/');
  await page.locator('body[data-hydrated="true"]').waitFor();

  await page.getByRole('searchbox').fill('stove');

  const suggestions = page.getByRole('list', { name: 'Suggestions' });
  await expect(suggestions).toHaveText('Pocket Stove');
});
// #endregion

test('counts what never came as hidden and detached', async ({ page }) => {
  const spinner = page.getByRole('progressbar');

  await spinner.waitFor({ state: 'hidden' });
  await spinner.waitFor({ state: 'detached' });

  await expect(spinner).toHaveCount(0);
});
