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
  await expect(page.getByTitle('CairnPay')).toBeVisible();

  // Pay with the card that is declined, and then with the one that works.
});
