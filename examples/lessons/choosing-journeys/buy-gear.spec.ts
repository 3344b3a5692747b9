import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region purchase
test('charges the discounted price', { tag: '@smoke' }, async ({ page }) => {
  await test.step('choose a daypack', async () => {
    await page.goto('/products/daypack');
    await page.getByRole('button', { name: 'Add to cart' }).click();
    await page.getByRole('link', { name: 'Cart 1' }).click();
  });

  await test.step('apply a promo code', async () => {
    await page.getByLabel('Promo code').fill('TRAIL10');
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByTestId('total')).toHaveText('£58.95');
  });

  await test.step('pay', async () => {
    await page.getByRole('link', { name: 'Go to checkout' }).click();
    await page.getByLabel('Full name').fill('Sam Walker');
    await page.getByLabel('Email').fill('sam@example.com');
    await page.getByLabel('Address').fill('1 Fell Road');
    await page.getByLabel('Town or city').fill('Ambleside');
    await page.getByLabel('Postcode').fill('LA22 9AN');
    await page.getByLabel('Card number').fill('4242 4242 4242 4242');
    await page.getByRole('button', { name: 'Place order' }).click();
  });

  await test.step('read the confirmation', async () => {
    await expect(page.getByTestId('order-number')).toHaveText(/^SB-\d+$/);
    await expect(page.getByTestId('total')).toHaveText('£58.95');
  });
});
// #endregion

// #region declined
test('takes a second card after declining the first', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/checkout');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');

  await page.getByLabel('Card number').fill('4000 0000 0000 0002');
  await page.getByRole('button', { name: 'Place order' }).click();
  await expect(page.getByRole('alert')).toHaveText('Your card was declined.');

  await page.getByLabel('Card number').fill('4242 4242 4242 4242');
  await page.getByRole('button', { name: 'Place order' }).click();
  await expect(page.getByTestId('order-number')).toHaveText(/^SB-\d+$/);
});
// #endregion
