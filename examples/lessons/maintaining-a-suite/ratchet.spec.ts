import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { debtIn, ratchet, type Debt } from './ratchet.ts';

// #region holds
const beside = (name: string) => path.join(test.info().file, '..', name);
const baseline = () =>
  JSON.parse(readFileSync(beside('baseline.json'), 'utf8')) as Debt;

test('the old tests are no worse than the baseline', () => {
  expect(ratchet(baseline(), debtIn(beside('legacy')))).toEqual([]);
});
// #endregion

// #region one-more
test('a branch that adds a sleep', ({}, testInfo) => {
  test.fail(true, '3 found, 2 allowed');
  const branch = testInfo.outputPath('branch');
  cpSync(beside('legacy'), branch, { recursive: true });
  const file = path.join(branch, 'search.spec.ts');
  appendFileSync(file, '\nawait page.waitForTimeout(500);');

  expect(ratchet(baseline(), debtIn(branch))).toEqual([]);
});
// #endregion

test('asks for a lower baseline once a sleep has gone', ({}, testInfo) => {
  const code = readFileSync(beside('legacy/search.spec.ts'), 'utf8');
  const cured = code.replace('await page.waitForTimeout(100);', '');
  writeFileSync(testInfo.outputPath('search.spec.ts'), cured);

  expect(ratchet(baseline(), debtIn(testInfo.outputDir))).toEqual([
    'search.spec.ts playwright/no-wait-for-timeout: lower the baseline to 1',
  ]);
});

test('does not let one file pay for another', () => {
  expect(ratchet({ 'old.ts sleep': 1 }, { 'new.ts sleep': 1 })).toEqual([
    'old.ts sleep: lower the baseline to 0',
    'new.ts sleep: 1 found, 0 allowed',
  ]);
});
