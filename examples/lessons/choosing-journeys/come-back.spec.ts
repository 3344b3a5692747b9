import { expect, test } from '@playwright/test';
import { addToCart, createCustomer } from '../../support/shop-api.ts';

// #region sign-in
test('keeps the cart on signing in', { tag: '@smoke' }, async ({ page }) => {
  const customer = await createCustomer(page.request);
  await addToCart(page.request, 'daypack');
  await page.goto('/sign-in');

  await page.getByLabel('Email').fill(customer.email);
  await page.getByLabel('Password').fill(customer.password);
  await page.getByRole('button', { name: 'Sign in' }).click();

  await expect(page.getByTestId('account-name')).toContainText(customer.name);
  await expect(page.getByTestId('cart-count')).toHaveText('1');
});
// #endregion
