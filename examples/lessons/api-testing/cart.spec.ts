import { expect, test } from '@playwright/test';

// #region add
test('prices two mugs', async ({ request }) => {
  const response = await request.post('/api/cart/items', {
    data: { slug: 'enamel-mug', quantity: 2 },
  });

  await expect(response).toBeOK();
  expect(await response.json()).toMatchObject({
    lines: [{ slug: 'enamel-mug', quantity: 2 }],
    total: 2895,
  });
});
// #endregion

// #region unchecked
test('starts an order with a Storm Tent', async ({ request }) => {
  test.fail(true, '"count": 0');
  await request.post('/api/cart/items', { data: { slug: 'storm-tent' } });

  const response = await request.get('/api/cart');

  await expect(response).toBeOK();
  expect(await response.json()).toMatchObject({ count: 1 });
});
// #endregion

// #region checked
test('checks that the Storm Tent was added', async ({ request }) => {
  test.fail(true, 'out of stock');
  const added = await request.post('/api/cart/items', {
    data: { slug: 'storm-tent' },
  });

  await expect(added).toBeOK();
});
// #endregion

// #region refusals
const refusals = [
  { slug: 'daypack', quantity: 0, status: 422, says: 'from 1 to 10' },
  { slug: 'daypack', quantity: 11, status: 422, says: 'from 1 to 10' },
  { slug: 'daypack', quantity: 1.5, status: 422, says: 'from 1 to 10' },
  { slug: 'storm-tent', quantity: 1, status: 409, says: 'out of stock' },
];

for (const { slug, quantity, status, says } of refusals) {
  test(`refuses ${quantity} of ${slug}`, async ({ request }) => {
    const response = await request.post('/api/cart/items', {
      data: { slug, quantity },
    });

    expect(response.status()).toBe(status);
    expect(await response.text()).toContain(says);
    const cart = await request.get('/api/cart');
    expect(await cart.json()).toMatchObject({ count: 0 });
  });
}
// #endregion

// #region cookies
test('fills a cart, then opens the page', async ({ page, request }) => {
  test.fail(true, 'Received: "0"');
  const response = await request.post('/api/cart/items', {
    data: { slug: 'daypack' },
  });
  await expect(response).toBeOK();

  await page.goto('/cart');
  const count = page.getByTestId('cart-count');
  await expect(count).toHaveText('1');
});
// #endregion

// #region shared
test("fills the page's own cart", async ({ page }) => {
  const response = await page.request.post('/api/cart/items', {
    data: { slug: 'daypack' },
  });
  await expect(response).toBeOK();

  await page.goto('/cart');
  const count = page.getByTestId('cart-count');
  await expect(count).toHaveText('1');
});
// #endregion

test('throws for a refusal only when told to', async ({ request }) => {
  const refused = request.post('/api/cart/items', {
    data: { slug: 'storm-tent' },
    failOnStatusCode: true,
  });

  await expect(refused).rejects.toThrow('409');
});

test("passes by the page's routes", async ({ page, request }) => {
  await page.route('**/*', (route) => route.abort());

  await expect(await request.get('/api/cart')).toBeOK();
  await expect(await page.request.get('/api/cart')).toBeOK();
});
