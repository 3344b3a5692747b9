import { createHash } from 'node:crypto';
import { expect, test } from '@playwright/test';

/** A number from 0 to 1 that looks random, and is the same on every run. */
function draw(seed: string): number {
  return createHash('sha256').update(seed).digest().readUInt32BE() / 2 ** 32;
}

// #region ten-green
test('a test that fails 1 run in 20 usually passes 10 in a row', () => {
  const failureRate = 0.05;
  const allGreen = (1 - failureRate) ** 10;

  // Check the formula: give 2,000 such tests ten simulated runs each.
  const simulated = Array.from({ length: 2000 }, (_, id) =>
    Array.from({ length: 10 }, (_, run) => draw(`${id} ${run}`)),
  );
  const lucky = simulated.filter((runs) => runs.every((n) => n >= failureRate));

  expect(allGreen).toBeCloseTo(0.6, 2);
  expect(lucky.length / simulated.length).toBeCloseTo(allGreen, 1);
});
// #endregion

// #region runs-needed
test('ruling out a rarer flake takes many more green runs', () => {
  // The shortest streak that such a flake survives under 5% of the time.
  const runsToRuleOut = (failureRate: number) =>
    Math.ceil(Math.log(0.05) / Math.log(1 - failureRate));

  expect(runsToRuleOut(0.26)).toBe(10);
  expect(runsToRuleOut(0.05)).toBe(59);
  expect(runsToRuleOut(0.01)).toBe(299);
});
// #endregion

// #region suite
test('300 tests that each flake 1% of the time are rarely green', () => {
  const redBuilds = (tests: number) => 1 - (1 - 0.01) ** tests;

  expect(redBuilds(10)).toBeCloseTo(0.1, 2);
  expect(redBuilds(30)).toBeCloseTo(0.26, 2);
  expect(redBuilds(100)).toBeCloseTo(0.63, 2);
  expect(redBuilds(300)).toBeCloseTo(0.95, 2);
});
// #endregion
