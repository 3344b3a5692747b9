import { expect, test } from '@playwright/test';
import { addToCart, placeOrder } from '../../support/shop-api.ts';

const DETAILS = {
  name: 'Sam Walker',
  email: 'sam@example.com',
  address: '1 Fell Road',
  town: 'Ambleside',
  postcode: 'LA22 9AN',
  cardNumber: '4242 4242 4242 4242',
};

// One journey proves that the pages are wired up. The rules need no browser.
test('buys two products with a promo code', async ({ page }) => {
  await addToCart(page.request, 'daypack');
  await addToCart(page.request, 'enamel-mug', 2);
  await page.goto('/cart');

  await page.getByLabel('Promo code').fill('TRAIL10');
  await page.getByRole('button', { name: 'Apply' }).click();
  // £84.00 of goods, less £8.40, plus £4.95 for delivery.
  await expect(page.getByTestId('total')).toHaveText('£80.55');

  await page.getByRole('link', { name: 'Go to checkout' }).click();
  await page.getByLabel('Full name').fill(DETAILS.name);
  await page.getByLabel('Email').fill(DETAILS.email);
  await page.getByLabel('Address').fill(DETAILS.address);
  await page.getByLabel('Town or city').fill(DETAILS.town);
  await page.getByLabel('Postcode').fill(DETAILS.postcode);
  await page.getByLabel('Card number').fill(DETAILS.cardNumber);
  await page.getByRole('button', { name: 'Place order' }).click();

  await expect(page).toHaveURL(/\/orders\//);
  const items = page.getByRole('list', { name: 'Items' });
  await expect(items).toContainText('1 × Daypack');
  await expect(items).toContainText('2 × Enamel Mug');
  await expect(page.getByTestId('total')).toHaveText('£80.55');
  await expect(page.getByTestId('cart-count')).toHaveText('0');
});

test('delivers free from £100 after the discount', async ({ request }) => {
  const full = await addToCart(request, 'air-mat', 2);
  expect(full).toMatchObject({ subtotal: 100_00, delivery: 0 });

  const reduced = await request.post('/api/cart/promo', {
    data: { code: 'TRAIL10' },
  });
  expect(await reduced.json()).toMatchObject({ delivery: 4_95, total: 94_95 });
});

const REFUSALS = [
  { fault: 'no postcode', change: { postcode: '' }, status: 422 },
  { fault: 'half a postcode', change: { postcode: 'LA22' }, status: 422 },
  {
    fault: 'a declined card',
    change: { cardNumber: '4000 0000 0000 0002' },
    status: 402,
  },
];

for (const { fault, change, status } of REFUSALS) {
  test(`refuses ${fault}, and keeps the cart`, async ({ request }) => {
    await addToCart(request, 'daypack');

    const data = { ...DETAILS, ...change };
    const response = await request.post('/api/orders', { data });

    expect(response.status()).toBe(status);
    const cart = await request.get('/api/cart');
    expect(await cart.json()).toMatchObject({ count: 1 });
  });
}

test('charges a first-time buyer once', async ({ request }) => {
  await addToCart(request, 'daypack');
  // This makes up a new email address each time.
  const { number } = await placeOrder(request);

  const charges = await request.get(`/api/orders/${number}/charges`);

  expect(await charges.json()).toMatchObject([{ amount: 64_95 }]);
});

test('hides an order from other visitors', async ({ request, playwright }) => {
  await addToCart(request, 'daypack');
  const { number } = await placeOrder(request);
  const stranger = await playwright.request.newContext();

  const response = await stranger.get(`/api/orders/${number}`);

  expect(response.status()).toBe(404);
  await stranger.dispose();
});
