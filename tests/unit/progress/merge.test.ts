import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EMPTY, withChange } from '../../../src/site/progress/format.ts';
import { changeFrom } from '../../../src/site/progress/merge.ts';

const on = (day, done, more = {}) => ({
  done,
  at: `2026-03-0${day}T09:00:00.000Z`,
  ...more,
});
function merge(mine, theirs) {
  const base = { ...EMPTY, ...mine };
  return withChange(base, changeFrom(base, { ...EMPTY, ...theirs }));
}

test('what either side has done stays done, even against a later date', () => {
  const early = { lessons: { a: on(1, true), b: on(1, true) } };
  const late = { lessons: { a: on(2, false), c: on(2, true) } };
  const lessons = { a: on(1, true), b: on(1, true), c: on(2, true) };
  assert.deepEqual(merge(early, late).lessons, lessons);
  assert.deepEqual(merge(late, early).lessons, lessons);
});

test('of two failed grades, and of two places, the later is kept', () => {
  const state = (day) => ({
    place: { lesson: `day-${day}`, at: on(day, false).at },
    exercises: { a: on(day, false, { checksPassed: day }) },
  });
  assert.deepEqual(merge(state(1), state(2)), { ...EMPTY, ...state(2) });
  assert.deepEqual(merge(state(2), state(1)), { ...EMPTY, ...state(2) });
});

test('unknown fields of both sides are kept', () => {
  const merged = merge(
    { team: { a: 1 }, lessons: { a: on(1, true, { stars: 3 }) } },
    { team: { b: 2 }, lessons: { a: on(2, true, { note: 'Good' }) } },
  );
  assert.deepEqual(merged.team, { a: 1, b: 2 });
  assert.deepEqual(merged.lessons.a, on(2, true, { stars: 3, note: 'Good' }));
});

test('a name is taken only where there is none', () => {
  assert.equal(merge({ name: 'Mine' }, { name: 'Theirs' }).name, 'Mine');
  assert.equal(merge({ name: '' }, { name: 'Theirs' }).name, 'Theirs');
});

test('a key named __proto__ is kept as data', () => {
  const entry = JSON.stringify(on(1, true));
  const theirs = JSON.parse(
    `{"__proto__":{"name":"x"},"lessons":{"__proto__":${entry}}}`,
  );
  const merged = merge(merge({}, theirs), theirs);
  assert.deepEqual(Object.keys(merged.lessons), ['__proto__']);
  assert.ok(JSON.stringify(merged).includes('"__proto__":{"name":"x"}'));
  assert.deepEqual(
    [merged.name, merged.lessons.done, {}.done],
    [undefined, undefined, undefined],
  );
});
