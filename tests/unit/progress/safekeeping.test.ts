import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EMPTY } from '../../../src/site/progress/format.ts';
import {
  describeExport,
  isReminderDue,
} from '../../../src/site/progress/safekeeping.ts';

const day = (number) => new Date(2026, 2, number, 12).toISOString();

/** One lesson finished on each of the given days. */
const finishedOn = (...days) => ({
  ...EMPTY,
  lessons: Object.fromEntries(
    days.map((number, index) => [index, { done: true, at: day(number) }]),
  ),
});

for (const [when, days, record, isDue] of [
  ['with nothing finished', [], {}, false],
  ['at the first lesson', [2], {}, true],
  ['at the fourth lesson since', [3, 3, 3, 3], { reminded: day(2) }, false],
  ['at the fifth lesson since', [3, 3, 3, 3, 3], { reminded: day(2) }, true],
  ['two days later', [1, 4], { reminded: day(2) }, false],
  ['three days later', [1, 5], { reminded: day(2) }, true],
  ['soon after an export', [9], { reminded: day(2), exported: day(8) }, false],
  ['after a date that cannot be read', [2], { reminded: 'soon' }, true],
]) {
  test(`a reminder is ${isDue ? 'due' : 'not due'} ${when}`, () => {
    const now = Date.parse(day(days.at(-1) ?? 1));
    assert.equal(isReminderDue(finishedOn(...days), record, now), isDue);
  });
}

test('the last export is dated, and said to be behind only when it is', () => {
  const record = { exported: day(3) };
  assert.match(describeExport(finishedOn(2), {}), /not exported/);
  assert.equal(
    describeExport(finishedOn(2), record),
    'Last exported on 3 March 2026.',
  );
  assert.match(describeExport(finishedOn(2, 4), record), /done more since/);
});
