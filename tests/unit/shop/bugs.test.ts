import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUGS } from '../../../demo-app/src/conditions/bugs.ts';
import { ROBIN, Visitor } from './visitor.ts';

const priced = (slug, code, part) => async (v) => {
  await v.add(slug);
  return (await v.apply(code)).body[part];
};

/** For each bug: what a healthy shop gives, what the bug gives, and how to look. */
const PROBES = {
  'discount-twice': [600, 1140, priced('daypack', 'TRAIL10', 'discount')],
  'threshold-off-by-one': [0, 495, priced('solo-tent', 'SUMMIT20', 'delivery')],
  'discount-rounds-down': [
    250,
    249,
    priced('head-torch', 'TRAIL10', 'discount'),
  ],
  'promo-forgotten': [600, 0, priced('daypack', 'TRAIL10', 'discount')],
  'quantity-ignored': [
    120_00,
    60_00,
    async (v) => (await v.add('daypack', 2)).body.subtotal,
  ],
  'expired-promo-accepted': [
    422,
    200,
    async (v) => (await v.apply('WINTER25')).status,
  ],
  'add-replaces-quantity': [
    2,
    1,
    async (v) => {
      await v.add('daypack');
      return (await v.add('daypack')).body.count;
    },
  ],
  'remove-clears-cart': [
    1,
    0,
    async (v) => {
      await v.add('daypack');
      await v.add('air-mat');
      return (await v.send('DELETE', '/api/cart/items/air-mat')).body.count;
    },
  ],
  'postcode-unchecked': [
    422,
    201,
    async (v) => (await v.order({ postcode: '' })).status,
  ],
  'declined-card-accepted': [
    402,
    201,
    async (v) => (await v.order({ cardNumber: '4000000000000002' })).status,
  ],
  'order-ignores-promo': [
    58_95,
    64_95,
    async (v) => {
      await v.apply('TRAIL10');
      return (await v.order()).body.total;
    },
  ],
  'order-drops-line': [
    2,
    1,
    async (v) => {
      await v.add('air-mat');
      return (await v.order()).body.lines.length;
    },
  ],
  'cart-kept-after-order': [
    0,
    1,
    async (v) => {
      await v.order();
      return (await v.cart()).count;
    },
  ],
  'search-case-sensitive': [
    4,
    0,
    async (v) => (await v.get('/api/search?q=tent')).body.length,
  ],
  'profile-not-saved': [
    'Jo',
    'Sam Walker',
    async (v) => {
      await v.join();
      await v.send('PUT', '/api/profile', { name: 'Jo' });
      return (await v.get('/api/profile')).body.name;
    },
  ],
  'any-password': [
    401,
    200,
    async (v) => (await v.signIn({ ...ROBIN, password: 'wrong' })).status,
  ],
  'cart-lost-on-sign-in': [
    1,
    0,
    async (v) => {
      await v.add('daypack');
      await v.signIn(ROBIN);
      return (await v.cart()).count;
    },
  ],
  'sign-out-keeps-session': [
    401,
    200,
    async (v) => {
      await v.signIn(ROBIN);
      await v.post('/sign-out');
      return (await v.get('/api/profile')).status;
    },
  ],
  'back-office-open': [
    403,
    200,
    async (v) => {
      await v.signIn(ROBIN);
      return (await v.get('/admin')).status;
    },
  ],
  'order-leak': [
    404,
    200,
    async (v) => {
      const { body } = await new Visitor().order();
      return (await v.get(`/orders/${body.number}`)).status;
    },
  ],
  'double-charge': [
    [1, 1],
    [2, 1],
    async (v) => {
      const { email } = await v.join();
      const charges = async () =>
        (
          await v.get(
            `/api/orders/${(await v.order({ email })).body.number}/charges`,
          )
        ).body.length;
      return [await charges(), await charges()];
    },
  ],
  'denied-page-leak': [
    [403, 403],
    [403, 200],
    async (v) => {
      await v.signIn(ROBIN);
      return [
        (await v.get('/admin')).status,
        (await v.get('/api/admin/orders')).status,
      ];
    },
  ],
  'reviews-drift': [
    4,
    undefined,
    async (v) => (await v.get('/api/reviews/daypack')).body[0].rating,
  ],
};

for (const { name } of BUGS.filter((bug) => bug.layer !== 'browser')) {
  test(`${name} strikes only the visitor who turns it on`, async () => {
    const [healthy, broken, probe] = PROBES[name];
    const seen = await Promise.all([
      probe(new Visitor()),
      probe(new Visitor(`bug:${name}`)),
    ]);
    assert.deepEqual(seen, [healthy, broken]);
  });
}
