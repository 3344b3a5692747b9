import { expect, test } from '@playwright/test';

const ROBIN = { email: 'robin@example.com', password: 'trail-mix-42' };
const DETAILS = {
  name: 'Robin Fell',
  email: ROBIN.email,
  address: '1 Fell Road',
  town: 'Ambleside',
  postcode: 'LA22 9AN',
  cardNumber: '4242 4242 4242 4242',
};

test('orders as a guest who signs in to pay', async ({ page }) => {
  // Like cy.request, this fails the test if the shop refuses.
  const post = (path: string, data: object) =>
    page.request.post(path, { data, failOnStatusCode: true });
  await post('/api/cart/items', { slug: 'air-mat' });
  await post('/api/session', ROBIN);
  await post('/api/orders', DETAILS);

  await page.goto('/account');

  const heading = page.getByRole('heading', { name: 'Your orders' });
  await expect(heading).toBeVisible();
  expect(await page.pageErrors()).toEqual([]);
});
