import { test as base, expect, type Page } from '@playwright/test';

// #region fixture
const test = base.extend<{ checkout: Page }>({
  checkout: async ({ page }, use) => {
    const data = { slug: 'daypack' };
    await page.request.post('/api/cart/items', { data });
    await page.goto('/checkout/cairnpay');
    await use(page); // Teardown goes after this line.
  },
});
// #endregion

test('confirms a card in the payment frame', async ({ checkout: page }) => {
  // #region frame
  const frame = page.getByTitle('CairnPay').contentFrame();
  const card = frame.getByLabel('Card number');
  await card.fill('4242 4242 4242 4242');
  // #endregion
  await frame.getByRole('button', { name: 'Confirm card' }).click();

  await expect(frame.getByText('Card ending 4242 confirmed.')).toBeVisible();
});
