import assert from 'node:assert/strict';
import { test } from 'node:test';
import { experimentSchema } from '../../../src/evidence/experiment.ts';
import { axisAcross, axisUp } from '../../../src/site/charts/runs.ts';
import { formatPercent, formatTime } from '../../../src/site/format.ts';
import {
  measure,
  runsOf,
  wilsonInterval,
} from '../../../src/site/statistics.ts';

const define = (cases, seeds = [1]) =>
  experimentSchema.parse({
    question: 'q',
    conclusion: 'c',
    axis: { label: 'Delay', unit: 'ms' },
    seeds,
    cases,
    variants: [
      { name: 'sleep', file: 'a' },
      { name: 'wait', file: 'a' },
    ],
  });
const delays = (...values: number[]) =>
  values.map((value) => ({ name: `d${value}`, value }));
const run = (variant, inCase, passed, durationMs) => ({
  variant,
  case: inCase,
  passed,
  durationMs,
  seed: 1,
  tests: 4,
  command: '',
});
const result = {
  definition: define(delays(0, 9)),
  runs: [
    run('sleep', 'd0', true, 100),
    run('sleep', 'd9', false, 300),
    run('wait', 'd0', true, 1),
  ],
};

test('the Wilson interval has its known values', () => {
  const rounded = (failures, runs) =>
    wilsonInterval(failures, runs).map((bound) => bound.toFixed(4));
  assert.deepEqual(rounded(0, 20), ['0.0000', '0.1611']);
  assert.deepEqual(rounded(5, 10), ['0.2366', '0.7634']);
  assert.deepEqual(rounded(20, 20), ['0.8389', '1.0000']);
});

test('each stat is measured over a variant, or one case of it', () => {
  const stats = [
    'runs',
    'failures',
    'passes',
    'failure-rate',
    'median-time',
    'time-per-test',
  ];
  assert.deepEqual(
    stats.map((stat) => measure(runsOf(result, 'sleep'), stat)),
    ['2', '1', '1', '50%', '200\u00a0ms', '50\u00a0ms'],
  );
  assert.equal(measure(runsOf(result, 'sleep', 'd9'), 'failure-rate'), '100%');
});

test('a wrong name lists the right ones', () => {
  assert.throws(() => runsOf(result, 'nap'), /"sleep", "wait"/);
  assert.throws(() => runsOf(result, 'sleep', 'x'), /"d0", "d9"/);
  assert.throws(() => measure([], 'mean'), /"median-time"/);
});

test('rounding never claims none or all', () => {
  assert.deepEqual([0.001, 0.999].map(formatPercent), ['<1%', '>99%']);
  assert.equal(formatTime(0), 'under 0.1\u00a0ms');
});

test('cases stand to scale, or the axis says that they do not', () => {
  const { ticks, title } = axisAcross(define(delays(0, 100, 400)));
  const share = (ticks[1].at - ticks[0].at) / (ticks[2].at - ticks[0].at);
  assert.equal(share.toFixed(2), '0.25');
  assert.equal(title, 'Delay (ms)');
  assert.match(axisAcross(define(delays(0, 1, 400))).title, /not to scale/);
});

test('a single case spreads its seeds over the axis', () => {
  const seeds = [...Array(20).keys()];
  const { place } = axisAcross(define(delays(5), seeds));
  const places = seeds.map((seed) => place({ case: 'd5', seed }));
  assert.equal(new Set(places).size, 20);
  assert.ok(Math.min(...places) < 0.1 && Math.max(...places) > 0.9);
});

test('the time axis reaches the longest run in a few steps', () => {
  for (const longest of [0, 3, 999, 1001, 31_000]) {
    const { topMs, ticks } = axisUp(longest);
    assert.ok(topMs >= longest && ticks.length >= 2 && ticks.length <= 5);
  }
});
