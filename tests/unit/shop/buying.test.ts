import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ADMIN, DETAILS, Visitor } from './visitor.ts';

const admin = new Visitor('', {
  authorization: `Basic ${btoa(`${ADMIN.email}:${ADMIN.password}`)}`,
});

test("a new visitor has an empty cart, whatever is in another's", async () => {
  await new Visitor().add('daypack');
  const { count, total } = await new Visitor().cart();
  assert.deepEqual([count, total], [0, 0]);
});

test('a quantity must be a whole number from 1 to 10', async () => {
  for (const quantity of [0, -1, 1.5, 11, '2', null]) {
    assert.equal((await new Visitor().add('daypack', quantity)).status, 422);
  }
});

test('adding past the limit leaves the cart as it was', async () => {
  const visitor = new Visitor();
  await visitor.add('daypack', 10);
  assert.equal((await visitor.add('daypack')).status, 409);
  assert.equal((await visitor.cart()).count, 10);
});

test('a product that is out of stock cannot be added', async () => {
  assert.equal((await new Visitor().add('storm-tent')).status, 409);
});

test('checkout names every missing field and keeps the cart', async () => {
  const visitor = new Visitor();
  await visitor.add('daypack');
  const { body } = await visitor.post('/api/orders', {});
  assert.deepEqual(Object.keys(body.fields), Object.keys(DETAILS));
  assert.equal((await visitor.cart()).count, 1);
});

test('an order sent twice at once is placed once', async () => {
  const visitor = new Visitor();
  await visitor.add('daypack');
  const answers = await Promise.all(
    [1, 2].map(() => visitor.post('/api/orders', DETAILS)),
  );
  assert.deepEqual(answers.map(({ status }) => status).sort(), [201, 409]);
});

test('many orders at once all succeed, each with its own number', async () => {
  const orders = await Promise.all(
    Array.from({ length: 100 }, () => new Visitor().order()),
  );
  assert.equal(new Set(orders.map(({ body }) => body.number)).size, 100);
});

test('a product made by a test can be bought but is never listed', async () => {
  const { body } = await admin.post('/api/admin/products', {
    name: 'Test Tent',
    price: 700,
  });
  const visitor = new Visitor();
  assert.equal((await visitor.add(body.slug)).body.subtotal, 700);
  assert.equal((await visitor.get('/api/products')).body.length, 12);
  assert.equal((await visitor.get('/api/search?q=tent')).body.length, 4);
});

test('a promo code stops counting when it expires in the cart', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const { body } = await admin.post('/api/admin/promos', {
    percentOff: 50,
    expiresAt: new Date(1000),
  });
  const visitor = new Visitor();
  await visitor.add('daypack');
  assert.equal(
    (await visitor.apply(body.code.toLowerCase())).body.discount,
    30_00,
  );
  t.mock.timers.tick(1000);
  assert.equal((await visitor.cart()).discount, 0);
});
