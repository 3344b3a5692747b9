import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import {
  addToCart,
  createCustomer,
  placeOrder,
  signIn,
} from '../../support/shop-api.ts';

// #region api
test('lists an order in the account', async ({ page }) => {
  await signIn(page.request, await createCustomer(page.request));
  await addToCart(page.request, 'daypack');
  const order = await placeOrder(page.request);

  await page.goto('/account');

  await expect(page.getByTestId('order-row')).toContainText(order.number);
});
// #endregion

// Second, so that the warming up of a worker does not count against it.
test('lists an order made through the pages', async ({ page }) => {
  const email = `sam-${randomUUID()}@example.com`;
  await page.goto('/register');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill('long-way-up');
  await page.getByRole('button', { name: 'Create account' }).click();
  await expect(page).toHaveURL('/account');
  await page.goto('/products/daypack');
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.getByTestId('cart-count')).toHaveText('1');
  await page.goto('/checkout');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');
  await page.getByLabel('Card number').fill('4242 4242 4242 4242');
  await page.getByRole('button', { name: 'Place order' }).click();
  const number = await page.getByTestId('order-number').innerText();

  await page.goto('/account');

  await expect(page.getByTestId('order-row')).toContainText(number);
});
