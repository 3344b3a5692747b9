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

// it('orders as a guest who signs in to pay', () => {
//   cy.request('POST', '/api/cart/items', { slug: 'air-mat' });
//   cy.request('POST', '/api/session', ROBIN);
//   cy.request('POST', '/api/orders', DETAILS);
//   cy.visit('/account');
//   cy.contains('h2', 'Your orders').should('be.visible');
// });
test('orders as a guest who signs in to pay', async ({ page }) => {
  await page.request.post('/api/cart/items', { data: { slug: 'air-mat' } });
  await page.request.post('/api/session', { data: ROBIN });
  await page.request.post('/api/orders', { data: DETAILS });

  await page.goto('/account');

  const heading = page.getByRole('heading', { name: 'Your orders' });
  await expect(heading).toBeVisible();
});
