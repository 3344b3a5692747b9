import assert from 'node:assert/strict';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { test } from 'node:test';
import {
  hashPassword,
  passwordMatches,
} from '../../../demo-app/src/passwords.ts';
import { ADMIN, ORIGIN, ROBIN, Visitor } from './visitor.ts';

const MARKUP = '"><b>bold</b>';
const SQL = "x' OR '1'='1";

test('markup from a visitor stays text on every page that shows it', async () => {
  const visitor = new Visitor();
  await visitor.join({ name: MARKUP });
  const { number } = (await visitor.order({ address: MARKUP })).body;
  await visitor.add('daypack');
  const encoded = encodeURIComponent(MARKUP);
  const paths = [
    '/account',
    '/checkout',
    `/orders/${number}`,
    `/search?q=${encoded}`,
    `/products/${encoded}`,
  ];
  const pages = await Promise.all([
    ...paths.map(visitor.get),
    visitor.submit('/sign-in', { email: MARKUP }),
    new Visitor(MARKUP).get('/'),
  ]);
  for (const { body } of pages) {
    assert.match(body, /&lt;b&gt;bold/);
    assert.doesNotMatch(body, /<b>/);
  }
});

test('text that looks like SQL matches nothing and is stored as typed', async () => {
  const visitor = new Visitor();
  await visitor.join({ name: SQL });
  assert.equal((await visitor.get('/api/profile')).body.name, SQL);
  assert.equal((await visitor.add(SQL)).status, 404);
  assert.equal((await visitor.apply(SQL)).status, 422);
});

test('the admin API refuses strangers and customers', async () => {
  const [customer, admin] = [new Visitor(), new Visitor()];
  await customer.join({ role: 'admin' });
  await admin.signIn(ADMIN);
  const impostor = new Visitor('', {
    authorization: `Basic ${btoa(`${ADMIN.email}:wrong`)}`,
  });
  const answers = await Promise.all(
    [new Visitor(), impostor, customer, admin].map((visitor) =>
      visitor.post('/api/admin/promos', { percentOff: 5 }),
    ),
  );
  assert.deepEqual(
    answers.map(({ status }) => status),
    [401, 401, 403, 201],
  );
});

test('an email address has one account, whatever its capitals', async () => {
  const { status } = await new Visitor().post('/api/customers', {
    ...ROBIN,
    name: 'R',
    email: ROBIN.email.toUpperCase(),
  });
  assert.equal(status, 409);
});

test('the cookie from before signing in is worth nothing after', async () => {
  const [visitor, copy] = [new Visitor(), new Visitor()];
  await visitor.get('/');
  copy.cookies = new Map(visitor.cookies);
  await visitor.signIn(ROBIN);
  assert.equal((await copy.get('/api/profile')).status, 401);
});

test('signing in leads only to a path inside the shop', async () => {
  const landing = async (next) => {
    const path = `/sign-in?next=${encodeURIComponent(next)}`;
    return (await new Visitor().submit(path, ROBIN)).headers.get('location');
  };
  assert.equal(await landing('/cart'), '/cart');
  for (const next of [
    '//127.0.0.1:1',
    '/\\localhost',
    'http://localhost',
    '//localhost',
  ]) {
    assert.equal(await landing(next), '/account');
  }
});

test('a write from another origin is refused', async () => {
  const from = async (origin) =>
    (await new Visitor('', { origin }).add('daypack')).status;
  assert.deepEqual(
    await Promise.all([ORIGIN, `${ORIGIN}:1`, 'null'].map(from)),
    [200, 403, 403],
  );
});

test('a huge or broken body is refused', async () => {
  const send = async (body) =>
    (await new Visitor().post('/api/cart/items', body)).status;
  assert.deepEqual(
    await Promise.all(['x'.repeat(40_000), '{', 'null'].map(send)),
    [413, 400, 422],
  );
});

test('only public files are served', async () => {
  assert.equal(
    (await new Visitor().get('/assets/..%2Fsrc%2Fmain.ts')).status,
    404,
  );
});

test('a password is salted, and matches only itself', async () => {
  const hash = await hashPassword('long-way-up');
  assert.notEqual(await hashPassword('long-way-up'), hash);
  assert.equal(await passwordMatches('long-way-up', hash), true);
  assert.equal(await passwordMatches('short-way-up', hash), false);
  assert.equal(await passwordMatches('long-way-up', undefined), false);
});

test('an asset that cannot be read is one error, not two', async (t) => {
  const logged = t.mock.method(console, 'error', () => undefined);
  const read = t.mock.method(fs, 'readFileSync', () => assert.fail('Gone'));
  syncBuiltinESMExports();
  t.after(() => {
    read.mock.restore();
    syncBuiltinESMExports();
  });
  const { status } = await new Visitor().send('GET', '/assets/inter.woff2');
  assert.deepEqual([status, logged.mock.callCount()], [500, 1]);
});
