import { expect } from '@playwright/test';
import { test } from '../baseline.ts';

test('photographs a heading for the first time', async ({ page }) => {
  await page.setContent('<h1>Summer sale</h1>');

  await expect(page).toHaveScreenshot('heading.png');
});
