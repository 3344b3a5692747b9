import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// Without a limit, the failing action would use up the whole test's time.
test.use({ actionTimeout: 5000 });

// #region outside
test('looks for the card field in the page', async ({ page }) => {
  test.fail(true, "waiting for getByLabel('Card number')");
  await addToCart(page.request, 'daypack');
  await page.goto('/checkout/cairnpay');

  const card = page.getByLabel('Card number');
  // Fails here
  await card.fill('4242 4242 4242 4242');

  await expect(card).toHaveValue('4242 4242 4242 4242');
});
// #endregion

// #region inside
test('pays with a card confirmed by CairnPay', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/checkout/cairnpay');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');

  const cairnPay = page.getByTitle('CairnPay').contentFrame();
  await cairnPay.getByLabel('Card number').fill('4242 4242 4242 4242');
  await cairnPay.getByRole('button', { name: 'Confirm card' }).click();
  await expect(cairnPay.getByText('Card ending 4242 confirmed.')).toBeVisible();

  await page.getByRole('button', { name: 'Place order' }).click();
  await expect(page.getByTestId('order-number')).toHaveText(/^SB-\d+$/);
});
// #endregion

// #region late
test('waits for a frame that comes late', async ({ page }) => {
  const filled = page.frameLocator('#card').getByRole('textbox').fill('4242');
  expect(page.frame('card')).toBeNull();

  await page.setContent(`
    <iframe id="card" name="card" sandbox srcdoc="<input>"></iframe>`);
  await filled;

  await expect(page.frameLocator().getByRole('textbox')).toHaveValue('4242');
});
// #endregion
