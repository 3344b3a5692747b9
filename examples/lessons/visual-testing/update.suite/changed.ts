import { expect } from '@playwright/test';
import { test } from '../baseline.ts';

test('keeps the look of a heading', async ({ page, saveBaseline }) => {
  await page.setContent('<h1>Summer sale</h1>');
  await saveBaseline(page, 'heading.png');

  await page.setContent('<h1>Winter offers</h1>');

  await expect(page).toHaveScreenshot('heading.png');
});
