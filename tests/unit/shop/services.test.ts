import assert from 'node:assert/strict';
import { test } from 'node:test';
import { showsBanner } from '../../../demo-app/src/conditions/on-page.ts';
import { ADMIN, Visitor } from './visitor.ts';

for (const [type, size, status] of [
  ['image/png', 100_000, 201],
  ['text/html', 10, 422],
  ['image/png', 0, 422],
  ['image/png', 1_100_000, 422],
  ['image/png', 4_000_000, 413],
]) {
  test(`a photo of ${size} bytes of ${type} gets ${status}`, async () => {
    const visitor = new Visitor();
    const form = new FormData();
    form.set('order', (await visitor.order()).body.number);
    form.set('reason', 'Torn');
    form.set('photo', new File([new Uint8Array(size)], 'tear.png', { type }));
    // Encoded first, as Node's own encoder throws when its reader gives up early.
    const encoded = new Response(form);
    visitor.headers['content-type'] = encoded.headers.get('content-type');
    assert.equal(
      (await visitor.post('/api/returns', await encoded.text())).status,
      status,
    );
  });
}

test('a stranger sees nothing that follows an order', async () => {
  const { number } = (await new Visitor().order()).body;
  for (const path of [
    '/orders/#/tracking',
    '/orders/#/invoice',
    '/orders/#/return',
    '/api/tracking/#',
    '/api/orders/#/charges',
    '/api/orders/#/returns',
  ]) {
    assert.equal(
      (await new Visitor().get(path.replace('#', number))).status,
      404,
      path,
    );
  }
});

test('order updates resume after the last event, and end on delivery', async () => {
  const admin = new Visitor('', { 'last-event-id': '2' });
  await admin.signIn(ADMIN);
  const { number } = (await admin.order()).body;
  for (const status of [200, 200, 200, 409]) {
    assert.equal(
      (await admin.post(`/api/admin/orders/${number}/advance`)).status,
      status,
    );
  }
  const { body } = await admin.get(`/api/tracking/${number}`);
  assert.deepEqual(body.match(/(?<="stage":")\w+/g), [
    'Dispatched',
    'Delivered',
  ]);
});

test('a chat room is closed to other visitors and other sites', async () => {
  const owner = new Visitor();
  const [, room] = /data-room="(.+?)"/.exec((await owner.get('/support')).body);
  assert.equal((await new Visitor().get(`/api/chat/${room}`)).status, 404);
  Object.assign(owner.headers, {
    upgrade: 'websocket',
    origin: 'http://127.0.0.1:1',
  });
  assert.equal((await owner.get(`/api/chat/${room}`)).status, 403);
});

test('a review is seen only by the session that wrote it', async () => {
  const writer = new Visitor();
  await writer.post('/api/reviews/air-mat', {
    author: 'Jo',
    rating: 3,
    text: 'Squeaks',
  });
  assert.equal((await writer.get('/api/reviews/air-mat')).body.length, 1);
  assert.deepEqual((await new Visitor().get('/api/reviews/air-mat')).body, []);
});

test('a made-up card token pays for nothing', async () => {
  assert.equal(
    (await new Visitor().order({ cardToken: 'made-up' })).status,
    422,
  );
});

test('the language switch overrules the browser', async () => {
  const visitor = new Visitor('', { 'accept-language': 'ar-EG,en;q=0.5' });
  assert.match((await visitor.get('/')).body, /dir="rtl"[^]*أضف إلى السلة/);
  await visitor.get('/language/en');
  assert.doesNotMatch((await visitor.get('/')).body, /dir="rtl"/);
});

test('the banner appears for five of the first ten seeds', () => {
  assert.equal([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].filter(showsBanner).length, 5);
});

test('the health check names the program', async () => {
  assert.equal(
    (await new Visitor().get('/api/health')).body.name,
    'switchback',
  );
});
