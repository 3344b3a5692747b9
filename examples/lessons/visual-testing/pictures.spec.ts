import { expect } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';
import { test } from './baseline.ts';

// A lesson shows pictures from passing tests only, so this one repeats the
// failing comparison and keeps the files that Playwright wrote.
test('writes three pictures of a mismatch', async ({ page, saveBaseline }) => {
  await page.goto('/search?q=daypack');
  const card = page.getByTestId('product-card');
  await saveBaseline(card, 'card.png');

  await setShopConditions(page, 'bug:card-overlap');
  await page.reload();
  await expect(async () => {
    await expect(card).toHaveScreenshot('card.png');
  }).rejects.toThrow('are different');

  for (const name of ['expected', 'actual', 'diff']) {
    const path = test.info().outputPath(`card-${name}.png`);
    await test.info().attach(name, { path });
  }
});
