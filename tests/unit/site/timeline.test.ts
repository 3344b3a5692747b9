import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import {
  layOutTimeline,
  parseLanes,
  tellTimeline,
} from '../../../src/site/charts/timeline.ts';

const event = fc
  .tuple(
    fc.nat(20),
    fc.nat(9),
    fc.stringMatching(/^[a-z][a-z ]{0,60}$/, { size: 'max' }),
  )
  .map(([at, length, label]) => ({ at, until: at + length, label }));

test('labels stay whole, inside the drawing, and apart', () => {
  const property = fc.property(fc.array(event, { minLength: 1 }), (events) => {
    const [lane] = layOutTimeline(
      parseLanes('t', [{ name: 'Test', events }]),
      260,
    );
    const letters = (texts: string[]) =>
      texts.map((text) => text.replaceAll(' ', '')).sort();
    assert.deepEqual(
      letters(lane.events.map(({ lines }) => lines.join(''))),
      letters(events.map(({ label }) => label)),
    );
    for (const a of lane.events) {
      assert.ok(a.left >= 0 && a.right <= 260);
      const beside = lane.events.filter((b) => b !== a && b.markY === a.markY);
      assert.ok(beside.every((b) => a.right < b.left || b.right < a.left));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('the words follow time across the lanes', () => {
  const lanes = parseLanes('t', [
    { name: 'Test', events: [{ at: 3, label: 'reads', outcome: 'fail' }] },
    { name: 'Server', events: [{ at: 0, until: 5, label: 'saves' }] },
  ]);
  assert.deepEqual(tellTimeline(lanes), [
    'From 0 to 5, Server: saves.',
    'At 3, Test: reads (fails).',
  ]);
});

test('an event cannot end before it starts', () => {
  const events = [{ at: 3, until: 1, label: 'x' }];
  assert.throws(
    () => parseLanes('Race', [{ name: 'Test', events }]),
    /"Race".*"until" comes before "at"/s,
  );
});
