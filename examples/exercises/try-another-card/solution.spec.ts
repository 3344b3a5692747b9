import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test('takes a second card after the first is declined', async ({ page }) => {
  await addToCart(page.request, 'pocket-stove');
  await page.goto('/checkout/cairnpay');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');
  const cairnPay = page.getByTitle('CairnPay').contentFrame();
  const confirm = cairnPay.getByRole('button', { name: 'Confirm card' });
  const placeOrder = page.getByRole('button', { name: 'Place order' });

  await cairnPay.getByLabel('Card number').fill('4000 0000 0000 0002');
  await confirm.click();
  await placeOrder.click();
  await expect(page.getByRole('alert')).toHaveText('Your card was declined.');

  await cairnPay.getByRole('link', { name: 'Use another card' }).click();
  await cairnPay.getByLabel('Card number').fill('4242 4242 4242 4242');
  await confirm.click();
  // The button is enabled already, and would send the old card until now.
  await expect(cairnPay.getByText('Card ending 4242 confirmed')).toBeVisible();
  await placeOrder.click();

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'Thank you for your order',
  );
});
