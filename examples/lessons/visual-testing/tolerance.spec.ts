import { expect, type Page } from '@playwright/test';
import { test as base } from './baseline.ts';

const CHANGES = {
  nothing: (page: Page) => page.reload(),
  // Naming another font would make the result depend on what is installed.
  text: (page: Page) =>
    page.addStyleTag({ content: '* { letter-spacing: 0.4px }' }),
  price: (page: Page) =>
    page.getByText('£60.00').evaluate((price) => {
      price.textContent = '£70.00';
    }),
  colour: (page: Page) =>
    page.addStyleTag({ content: '.add-to-cart { background: #1f4166 }' }),
};

const test = base.extend<{ change: keyof typeof CHANGES }>({
  change: ['nothing', { option: true }],
});

test.beforeEach(async ({ page, saveBaseline, change }) => {
  await page.goto('/search?q=daypack');
  await saveBaseline(page, 'page.png');
  await CHANGES[change](page);
});

// #region settings
test('matches with the defaults', async ({ page }) => {
  await expect(page).toHaveScreenshot('page.png');
});

test('matches but for 3% of the pixels', async ({ page }) => {
  await expect(page).toHaveScreenshot('page.png', { maxDiffPixelRatio: 0.03 });
});

test('matches closely in colour', async ({ page }) => {
  await expect(page).toHaveScreenshot('page.png', { threshold: 0.02 });
});
// #endregion
