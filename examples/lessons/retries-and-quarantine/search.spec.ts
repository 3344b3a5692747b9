import { expect, test } from '@playwright/test';
import { quarantined } from './quarantine.ts';

// #region quarantined
test(
  'suggests a product while typing',
  quarantined({
    owner: 'search',
    reason: 'Sometimes sees no suggestions on the build server',
    reviewBy: '2027-01-15',
  }),
  async ({ page }) => {
    await page.goto('/');
    await page.getByRole('searchbox').fill('stove');

    await expect(page.getByTestId('suggestions')).toContainText('Pocket Stove');
  },
);
// #endregion
