import assert from 'node:assert/strict';
import { test } from 'node:test';
import { differencesBetween } from '../../../src/verify/judge/differences.ts';
import { ConditionTracker } from '../../../src/verify/recorder/conditions.ts';
import { normalConditions } from '../../../src/verify/run/circumstances.ts';

const ran = (changes = {}) => ({
  conditions: [],
  testTimeout: 30000,
  defaults: { assertion: 5000, action: 0, navigation: 0 },
  overrides: [],
  ...changes,
});
const call = (kind, ms, line = 1) => ({ kind, ms, place: { file: 'a', line } });
const differing = (a, b) =>
  differencesBetween(ran(a), ran(b)).map(({ what }) => what);

test('conditions are read as the shop reads them', () => {
  assert.equal(normalConditions(' b = 1,, a ,b=2'), 'a, b=2');
});

test('the same limits on other lines, or more often, are no difference', () => {
  const overrides = [
    call('action', 1, 7),
    call('action', 2),
    call('action', 1),
  ];
  assert.deepEqual(
    differing(
      { overrides: [call('action', 2), call('action', 1)] },
      { overrides },
    ),
    [],
  );
});

test('the same limit on another kind of call is a difference', () => {
  assert.deepEqual(
    differing(
      { overrides: [call('assertion', 1)] },
      { overrides: [call('action', 1)] },
    ),
    [
      'the limit given to single assertions',
      'the limit given to single actions and waits',
    ],
  );
});

test("a config's expect timeout is compared", () => {
  const defaults = { assertion: 9000, action: 0, navigation: 0 };
  assert.deepEqual(differing({}, { defaults }), ['the expect timeout']);
});

test('a cure that ends the trouble halfway has not met it', () => {
  const [{ failure, cure }] = differencesBetween(
    ran({ conditions: [{ text: 'a' }] }),
    ran({ conditions: [{ text: 'a' }, { text: '' }] }),
  );
  assert.deepEqual([failure, cure], ['a', 'a and then none']);
});

test('conditions hold for the frames of the context that was given them', () => {
  const tracker = new ConditionTracker(() => '');
  const context = { _type: 'BrowserContext' };
  const frame = {
    _type: 'Frame',
    _parent: { _type: 'Page', _parent: context },
  };
  const under = (target = frame) => tracker.called(target, 'click', {})?.text;

  tracker.created(context, {
    extraHTTPHeaders: [{ name: 'x-switchback-conditions', value: 'a=1' }],
  });
  assert.equal(under(), 'a=1');
  assert.equal(under({ _type: 'Frame' }), undefined);

  const cookies = [{ name: 'switchback-conditions', value: 'a%3D2%2Cb' }];
  tracker.called(context, 'addCookies', { cookies });
  assert.equal(normalConditions(under()), 'a=1, b');

  tracker.called(context, 'setExtraHTTPHeaders', { headers: [] });
  assert.equal(normalConditions(under()), 'a=2, b');
  tracker.called(context, 'clearCookies', {});
  assert.equal(normalConditions(under()), '');
});
