import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ADMIN, ROBIN, Visitor } from './visitor.ts';

const GEAR = {
  kind: 'Gear',
  name: 'Bivvy',
  price: '19.99',
  supplier: 'North Col',
};
const LISTINGS = '/api/admin/listings';

async function signedIn(account) {
  const visitor = new Visitor();
  await visitor.signIn(account);
  return visitor;
}

test('each variant of the product form has rules of its own', async () => {
  const admin = await signedIn(ADMIN);
  assert.equal((await admin.post(LISTINGS, GEAR)).body.price, 1999);
  const { body } = await admin.post(LISTINGS, {
    ...GEAR,
    kind: 'Gift card',
    price: '0',
  });
  assert.deepEqual(Object.keys(body.fields), ['price', 'design', 'channels']);
});

test('a detail is shown only to its audience, and as text', async () => {
  const admin = await signedIn(ADMIN);
  const { body } = await admin.post(LISTINGS, {
    ...GEAR,
    supplierAudience: 'Staff only',
    description: '<b>Snug',
    descriptionAudience: 'Members',
  });
  const seen = [];
  for (const visitor of [new Visitor(), await signedIn(ROBIN), admin]) {
    const page = (await visitor.get(`/products/${body.slug}`)).body;
    seen.push([page.includes('&lt;b&gt;Snug'), page.includes('North Col')]);
  }
  assert.deepEqual(seen, [
    [false, false],
    [true, false],
    [true, true],
  ]);
});

test('only the session that made a product can delete it, even from a cart', async () => {
  const [maker, other] = [await signedIn(ADMIN), await signedIn(ADMIN)];
  const { slug } = (await maker.post(LISTINGS, GEAR)).body;
  await other.add(slug);
  assert.equal((await other.send('DELETE', `${LISTINGS}/${slug}`)).status, 404);
  assert.equal((await maker.send('DELETE', `${LISTINGS}/daypack`)).status, 404);
  assert.equal((await maker.send('DELETE', `${LISTINGS}/${slug}`)).status, 200);
  assert.equal((await other.cart()).count, 0);
});

test('a customer is kept out of every part of the back office', async () => {
  const robin = await signedIn(ROBIN);
  for (const path of [
    'products',
    'products/new',
    'reports',
    'orders.csv',
    'support/x',
  ]) {
    assert.equal((await robin.get(`/admin/${path}`)).status, 403, path);
  }
  for (const path of ['listings', 'orders/SB-1001/advance', 'chat/x/drop']) {
    assert.equal(
      (await robin.post(`/api/admin/${path}`, GEAR)).status,
      403,
      path,
    );
  }
});

test('the export keeps a formula and a comma as text', async () => {
  const email = 'sheet@example.com';
  const { number } = (await new Visitor().order({ email, name: '=1,2' })).body;
  const { body } = await (
    await signedIn(ADMIN)
  ).get(`/admin/orders.csv?email=${email}`);
  assert.equal(
    body,
    `order,name,email,items,total\n${number},"'=1,2",${email},1,64.95\n`,
  );
});
