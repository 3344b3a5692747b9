import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

// #region postcode
test('points the customer to a bad postcode', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/checkout');
  const postcode = page.getByLabel('Postcode');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill('sam@example.com');
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await postcode.fill('12345');
  await page.getByLabel('Card number').fill('4242 4242 4242 4242');

  await page.getByRole('button', { name: 'Place order' }).click();

  await expect(postcode).toHaveAccessibleDescription(
    'Enter a postcode such as LA22 9AN.',
  );
  await expect(postcode).toHaveAttribute('aria-invalid', 'true');
  await expect(postcode).toBeFocused();
  await expect(page.getByLabel('Address')).toHaveValue('1 Fell Road');
});
// #endregion
