import { expect, type Locator, type Page, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

/* eslint-disable playwright/prefer-to-have-count -- a miss need not wait 5 s */
// #region kinds
const kinds: Record<string, (page: Page) => Locator> = {
  role: (page) => page.getByRole('button', { name: 'Apply' }),
  label: (page) => page.getByLabel('Promo code'),
  text: (page) => page.getByText('Apply'),
  'test id': (page) => page.getByTestId('apply-promo'),
  'CSS class': (page) => page.locator('.promo .button'),
  'CSS id': (page) => page.locator('#code'),
  XPath: (page) => page.locator('//main/div[2]/section/form/button'),
};

for (const [kind, locate] of Object.entries(kinds)) {
  test(`finds a promo control by ${kind}`, async ({ page }) => {
    await addToCart(page.request, 'daypack');
    await page.goto('/cart');

    // The server sends this page complete, so one look is enough.
    expect(await locate(page).count()).toBe(1);
  });
}
// #endregion
/* eslint-enable playwright/prefer-to-have-count */
