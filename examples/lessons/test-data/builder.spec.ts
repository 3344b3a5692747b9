import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { addToCart } from '../../support/shop-api.ts';

interface Checkout {
  name: string;
  email: string;
  address: string;
  town: string;
  postcode: string;
  cardNumber: string;
}

// #region builder
function aCheckout(overrides: Partial<Checkout> = {}): Checkout {
  return {
    name: 'Sam Walker',
    email: `sam-${randomUUID()}@example.com`,
    address: '1 Fell Road',
    town: 'Ambleside',
    postcode: 'LA22 9AN',
    cardNumber: '4242 4242 4242 4242',
    ...overrides,
  };
}

test('refuses a declined card', async ({ request }) => {
  await addToCart(request, 'daypack');
  const data = aCheckout({ cardNumber: '4000 0000 0000 0002' });

  const response = await request.post('/api/orders', { data });

  expect(await response.json()).toEqual({ error: 'Your card was declined.' });
});
// #endregion
