// Fails bug:quote-penny-short: it never reads what was quoted.
import { expect, test } from '@playwright/test';
import { addToCart } from '../../../support/shop-api.ts';

test('bills the right total', async ({ page }) => {
  await addToCart(page.request, 'trekking-rucksack');
  await page.request.post('/api/cart/promo', { data: { code: 'SUMMIT20' } });
  await page.goto('/checkout');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');
  await page.getByLabel('Card number').fill('4242 4242 4242 4242');
  await page.getByRole('button', { name: 'Place order' }).click();
  await expect(page).toHaveURL(/\/orders\//);
  await expect(page.getByTestId('total')).toHaveText('£112.00');
});
