import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUGS } from '../../../demo-app/src/conditions/bugs.ts';
import { ADMIN, ROBIN, Visitor } from './visitor.ts';

const priced = (slug, code, part) => async (v) => {
  await v.add(slug);
  return (await v.apply(code)).body[part];
};

const ordered = (changes) => async (v) => (await v.order(changes)).status;

const both = (first, second) => async (v) => [await first(v), await second(v)];

const found = (q) => async (v) =>
  (await v.get(`/api/search?q=${q}`)).body.map(({ name }) => name);

const shows = (path, pattern) => async (v) =>
  pattern.test((await v.get(path)).body);

/** For each entry of the history: is it the one order that was placed? */
async function history(v) {
  await v.join();
  const { number } = (await v.order()).body;
  return (await v.get('/api/orders')).body.map((one) => one.number === number);
}

/** The items and the total of two Daypacks, less 10%, and a Head Torch. */
async function exported(v) {
  const { email } = await v.join();
  await v.add('daypack');
  await v.add('head-torch');
  await v.apply('TRAIL10');
  await v.order({ email });
  await v.signIn(ADMIN);
  const { body } = await v.get(`/admin/orders.csv?email=${email}`);
  return body.trim().split(',').slice(-2);
}

async function wrongPassword(v) {
  const { status } = await v.signIn({ ...ROBIN, password: 'wrong' });
  return [status, (await v.get('/api/profile')).status];
}

/** The bytes of every script that checkout loads, with their imports. */
async function checkoutScripts(v) {
  await v.add('daypack');
  const page = (await v.get('/checkout')).body;
  const paths = new Set(
    [...page.matchAll(/<script[^>]* src="(.+?)"/g)].map(([, path]) => path),
  );
  let bytes = 0;
  for (const path of paths) {
    const { body } = await v.get(path);
    bytes += Buffer.byteLength(body);
    for (const [, name] of body.matchAll(/^import .* '\.\/(.+)';$/gm))
      paths.add(`/assets/scripts/${name}`);
  }
  return bytes;
}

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
  'discount-penny-short': [600, 599, priced('daypack', 'TRAIL10', 'discount')],
  'threshold-before-discount': [
    99_45,
    94_50,
    priced('down-sleeping-bag', 'TRAIL10', 'total'),
  ],
  'remove-ignored': [
    0,
    1,
    async (v) => {
      await v.add('air-mat');
      return (await v.send('DELETE', '/api/cart/items/air-mat')).body.count;
    },
  ],
  'quote-penny-short': [
    64_95,
    64_94,
    async (v) => {
      await v.add('daypack');
      return (await v.get('/api/delivery-quote')).body.total;
    },
  ],
  'postcode-optional': [
    [422, 422],
    [201, 422],
    both(ordered({ postcode: '' }), ordered({ postcode: 'LA22' })),
  ],
  'postcode-any-text': [
    [422, 422],
    [422, 201],
    both(ordered({ postcode: '' }), ordered({ postcode: 'LA22' })),
  ],
  'good-card-declined': [201, 402, ordered()],
  'refusal-empties-cart': [
    [1, 2],
    [0, 0],
    async (v) => {
      const left = async (changes) => {
        await v.order(changes);
        return (await v.cart()).count;
      };
      return [
        await left({ postcode: '' }),
        await left({ cardNumber: '4000000000000002' }),
      ];
    },
  ],
  'charge-too-high': [
    64_95,
    64_96,
    async (v) => {
      const { number } = (await v.order()).body;
      return (await v.get(`/api/orders/${number}/charges`)).body[0].amount;
    },
  ],
  'order-existence-leak': [
    404,
    403,
    async (v) => {
      const { body } = await new Visitor().order();
      return (await v.get(`/api/orders/${body.number}`)).status;
    },
  ],
  'history-repeats-order': [[true], [true, true], history],
  'history-wrong-number': [[true], [false], history],
  'export-counts-lines': [['3', '130.45'], ['2', '130.45'], exported],
  'export-rounds-total': [['3', '130.45'], ['3', '130.50'], exported],
  'search-never-empty': [0, 12, async (v) => (await found('kayak')(v)).length],
  'search-wrong-products': [
    ['Pocket Stove'],
    ['Ridgeline Tent'],
    found('stove'),
  ],
  'refusal-signs-in': [[401, 401], [401, 200], wrongPassword],
  'wrong-password-400': [[401, 401], [400, 401], wrongPassword],
  'result-price-wrong': [true, false, shows('/search?q=pack', /£140\.00/)],
  'unnamed-search-button': [true, false, shows('/', />Search<\/button>/)],
  'timeout-unexplained': [
    true,
    false,
    shows('/club?timed-out', /Your session timed out/),
  ],
};

for (const { name } of BUGS.filter(
  (bug) => bug.layer !== 'browser' || bug.name in PROBES,
)) {
  test(`${name} strikes only the visitor who turns it on`, async () => {
    const [healthy, broken, probe] = PROBES[name];
    const seen = await Promise.all([
      probe(new Visitor()),
      probe(new Visitor(`bug:${name}`)),
    ]);
    assert.deepEqual(seen, [healthy, broken]);
  });
}

// Below the budget there is room for a test that counts headers too. Above it,
// a limit of 50 KiB must miss the bug.
for (const [conditions, least, most] of [
  ['heavier-checkout', 45_000, 46_500],
  ['bug:checkout-over-budget', 50_100, 51_100],
]) {
  test(`${conditions} puts checkout's scripts close to 50,000 bytes`, async () => {
    const bytes = await checkoutScripts(new Visitor(conditions));
    assert.ok(
      bytes > least && bytes < most,
      `They come to ${bytes}. Resize the gift scripts in demo-app/src/http/assets.ts.`,
    );
  });
}
