import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { setShopConditions } from '../../support/conditions.ts';
import { addToCart } from '../../support/shop-api.ts';

// #region arrives
test('returns from a click once the next page starts', async ({ page }) => {
  await page.goto('/explore');
  // The next page is slow to start, and far slower to finish.
  await setShopConditions(page, 'delay:page=1500, delay:analytics=30000');
  const sections = page.getByRole('navigation', { name: 'Sections' });

  await sections.getByRole('link', { name: 'Offers' }).click();

  // Read once, to show what the click itself waited for.
  expect(page.url()).toContain('/offers');
  expect(await page.evaluate(() => document.readyState)).toBe('loading');
});
// #endregion

// #region no-answer
test('follows a link to a page that does not answer', async ({ page }) => {
  test.fail(true, 'waiting for scheduled navigations to finish');
  await page.goto('/explore');
  await setShopConditions(page, 'delay:page=30000');

  // Fails here
  await page.getByTestId('cart-link').click({ timeout: 4000 });
  await expect(page).toHaveURL('/cart');
});
// #endregion

test('does not wait for a navigation that starts later', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await page.goto('/checkout');
  await setShopConditions(page, 'delay:checkout=30000');
  await page.getByLabel('Full name').fill('Sam Walker');
  await page.getByLabel('Email').fill(`sam-${randomUUID()}@example.com`);
  await page.getByLabel('Address').fill('1 Fell Road');
  await page.getByLabel('Town or city').fill('Ambleside');
  await page.getByLabel('Postcode').fill('LA22 9AN');
  await page.getByLabel('Card number').fill('4242 4242 4242 4242');
  const order = page.getByRole('button', { name: 'Place order' });

  await order.click();

  expect(page.url()).toContain('/checkout');
  await expect(order).toBeDisabled();
});
