import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFileSync } from 'node:fs';
import {
  delayFor,
  seededDelay,
} from '../../../demo-app/src/conditions/delay.ts';
import { CONDITIONS } from '../../../demo-app/src/conditions/list.ts';
import { parseConditions } from '../../../demo-app/src/conditions/parse.ts';
import { REWORDINGS } from '../../../demo-app/src/conditions/rewording.ts';
import { ORIGIN, Visitor } from './visitor.ts';

const delay = (text, method, path) =>
  delayFor(parseConditions(text), method, new URL(ORIGIN + path));

for (const [text, message] of [
  ['bug:discount-twise', /Unknown .* Did you mean "bug:discount-twice"/],
  ['discount-twice', /Did you mean "bug:discount-twice"/],
  ['delay:crat=5', /Did you mean "delay:cart"/],
  ['delay:cart', /Malformed .* "delay:cart=800"/],
  ['delay:cart=-1', /Malformed/],
  ['delay:cart=99999999999', /up to 120000/],
  ['jitter:search=600-0', /rising range/],
  ['redesign=1', /no value/],
]) {
  test(`"${text}" is refused with advice`, async () => {
    const { status, body } = await new Visitor(text).get('/api/cart');
    assert.equal(status, 400);
    assert.match(body.error, message);
  });
}

test('cookie and header are merged, and the header wins', async () => {
  const visitor = new Visitor('seed=2');
  visitor.cookies.set('switchback-conditions', 'seed=1, overlay=5');
  const { body } = await visitor.get('/');
  assert.match(body.replaceAll('&quot;', ''), /{seed:\[2\],overlay:\[5\]}/);
});

test('a bad cookie is refused once and then gone', async () => {
  const visitor = new Visitor();
  visitor.cookies.set('switchback-conditions', 'nonsense');
  assert.equal((await visitor.get('/conditions')).status, 400);
  assert.equal((await visitor.get('/conditions')).status, 200);
});

test('the panel keeps what was typed when it is malformed', async () => {
  const { status, body } = await new Visitor().submit('/conditions', {
    'delay:cart': 'soon',
  });
  assert.equal(status, 400);
  assert.match(body, /value="soon"/);
});

test('the delay for all API calls yields to a named one and spares pages', () => {
  const text = 'delay:api=50, delay:cart=800';
  assert.equal(delay(text, 'POST', '/api/cart/items'), 800);
  assert.equal(delay(text, 'POST', '/api/cart/promo'), 50);
  assert.equal(delay(text, 'GET', '/cart'), 0);
});

test('out-of-order holds a shorter query for longer', () => {
  const delays = ['t', 'ten', 'tent'].map((q) =>
    delay('out-of-order', 'GET', `/api/search?q=${q}`),
  );
  assert.deepEqual(delays, [1250, 750, 500]);
});

test('a seed replays its delay, and another query gets its own', () => {
  const of = (q) =>
    delay('jitter:search=0-9999, seed=3', 'GET', `/api/search?q=${q}`);
  const first = of('t');
  assert.notEqual(of('te'), first);
  assert.equal(of('t'), first);
});

test('ten seeds cover every tenth of the range', () => {
  for (const first of [1, 11]) {
    const tenths = Array.from({ length: 10 }, (_, i) =>
      Math.floor(
        seededDelay({ seed: first + i, endpoint: 'cart', min: 0, max: 999 }) /
          100,
      ),
    );
    assert.deepEqual(tenths.sort(), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  }
});

test('the redesign keeps no class, and its stylesheet follows', async () => {
  const classesIn = async (visitor) =>
    (await visitor.get('/')).body.match(/(?<=class=")[^" ]+/g);
  const before = await classesIn(new Visitor());
  const after = await classesIn(new Visitor('redesign'));
  const { body: styles } = await new Visitor().get('/assets/redesign.css');
  assert.deepEqual(
    after.filter((name) => before.includes(name)),
    [],
  );
  assert.deepEqual(
    after.filter((name) => !styles.includes(`.${name}`)),
    [],
  );
});

test('the rewording changes each of its phrases and no tag', async () => {
  async function tour(visitor) {
    let pages = (await visitor.get('/sign-in')).body;
    await visitor.join();
    const { number } = (await visitor.order()).body;
    await visitor.add('daypack');
    for (const path of [
      '/',
      '/cart',
      '/checkout',
      '/account',
      `/orders/${number}`,
    ]) {
      pages += (await visitor.get(path)).body;
    }
    return pages.replace(/<meta[^>]*>/g, '');
  }
  const usual = await tour(new Visitor());
  const reworded = await tour(new Visitor('rewording'));
  const structure = /<\w+|data-testid="[^"]+"/g;
  assert.deepEqual(reworded.match(structure), usual.match(structure));
  assert.deepEqual(
    [...REWORDINGS.values()].filter((words) => !reworded.includes(words)),
    [],
  );
});

test('the manual names every condition and endpoint', () => {
  const manual = readFileSync(
    new URL('../../../docs/shop.md', import.meta.url),
    'utf8',
  );
  const names = CONDITIONS.map(({ name }) =>
    name.replace(/^(delay|jitter):/, ''),
  );
  assert.deepEqual(
    names.filter((name) => !manual.includes(`\`${name}`)),
    [],
  );
});

test('a delayed write has not happened until its delay is over', async () => {
  const [slow, quick] = [new Visitor('delay:cart=200'), new Visitor()];
  await quick.get('/');
  slow.cookies = quick.cookies;
  const adding = slow.add('daypack');
  assert.equal((await quick.cart()).count, 0);
  await adding;
  assert.equal((await quick.cart()).count, 1);
});

test('a delayed read is out of date when it arrives', async () => {
  const [slow, quick] = [new Visitor('delay:cart=200'), new Visitor()];
  await quick.get('/');
  slow.cookies = quick.cookies;
  const reading = slow.cart();
  const first = await Promise.race([
    reading,
    quick.add('daypack').then(() => 'the write'),
  ]);
  assert.equal(first, 'the write');
  assert.equal((await reading).count, 0);
});

test('a delayed write survives signing out', async () => {
  const visitor = new Visitor('delay:cart=50');
  await visitor.get('/');
  const [added] = await Promise.all([
    visitor.add('daypack'),
    visitor.post('/sign-out'),
  ]);
  assert.equal(added.status, 200);
});
