import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

test('bills the total that it quoted', async ({ page }) => {
  await addToCart(page.request, 'trekking-rucksack');
  await page.request.post('/api/cart/promo', { data: { code: 'SUMMIT20' } });
  const total = page.getByTestId('total');

  await page.goto('/checkout', { waitUntil: 'networkidle' });
  await expect(total).toBeVisible();
  const quoted = await total.innerText();

  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');
  await page.getByLabel('Card number').fill('4242 4242 4242 4242');
  await page.getByRole('button', { name: 'Place order' }).click();

  await expect(page).toHaveURL(/\/orders\//);
  await expect(total).toHaveText(quoted);
});
