import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CHALLENGES } from '../../../src/site/playground/challenges.ts';
import { judge } from '../../../src/site/playground/judge.ts';
import {
  CAPTURE_SPEC,
  chooseStart,
  findCaptures,
} from '../../../src/site/playground/setup.ts';

const attempt = (found) => ({ found, wanted: ['a', 'b'] });

test('each challenge has an id of its own', () => {
  assert.equal(new Set(CHALLENGES.map(({ id }) => id)).size, CHALLENGES.length);
});

test('the right elements on both pages solve a challenge, in any order', () => {
  assert.equal(judge(attempt(['a', 'b']), attempt(['b', 'a'])).kind, 'solved');
});

for (const [found, reason] of [
  [[], /finds nothing/],
  [['c'], /the wrong element/],
  [['a'], /only 1 of the 2/],
  [['a', 'b', 'c'], /1 element too many/],
]) {
  test(`finding [${found}] is wrong on the original, and fragile on the redesign`, () => {
    const right = attempt(['a', 'b']);
    const verdicts = [
      judge(attempt(found), right),
      judge(right, attempt(found)),
    ];
    assert.deepEqual(
      verdicts.map(({ kind }) => kind),
      ['wrong', 'fragile'],
    );
    for (const verdict of verdicts) assert.match(verdict.reason, reason);
  });
}

test('a challenge sets the page', () => {
  assert.equal(chooseStart({ challenge: 'cart-line-remove' }).page, 'cart');
  assert.throws(
    () => chooseStart({ challenge: 'add-named-tent', page: 'cart' }),
    /Remove page="cart"/,
  );
});

test('an unknown challenge or page is refused with the list', () => {
  assert.throws(
    () => chooseStart({ challenge: 'tent' }),
    /no playground challenge "tent".*"add-named-tent"/,
  );
  assert.throws(
    () => chooseStart({ page: 'basket' }),
    /no playground page "basket".*"cart"/,
  );
});

test('captures that are missing are pending in a preview, and stop a build', () => {
  assert.equal(
    findCaptures({ book: undefined, preview: true }, String),
    undefined,
  );
  assert.throws(
    () => findCaptures({ book: undefined, preview: false }, String),
    /npm run verify/,
  );
});

test('a capture that the spec does not attach is named', () => {
  const book = {
    attachments: {
      [CAPTURE_SPEC]: [{ name: 'catalogue/original', asset: 'a.txt' }],
    },
  };
  assert.throws(
    () => findCaptures({ book, preview: false }, String),
    /does not attach catalogue\/redesigned/,
  );
});
