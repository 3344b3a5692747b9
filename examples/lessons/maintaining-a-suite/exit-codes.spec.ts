import { expect, test } from '@playwright/test';
import { eslint } from './eslint-command.ts';

test.describe.configure({ timeout: 120_000 });

// #region warning
test('lets a sleep through, unless warnings count', () => {
  const sleep = 'await page.waitForTimeout(2000);';

  expect(eslint(sleep)).toBe(0);
  expect(eslint(sleep, '--max-warnings', '0')).toBe(1);
});
// #endregion

// #region suppress
test('holds old errors, and refuses new ones', () => {
  const error = 'await page.waitForLoadState("networkidle");';

  expect(eslint(error.repeat(2), '--suppress-all')).toBe(0);
  expect(eslint(error, '--prune-suppressions')).toBe(0);
  expect(eslint(error.repeat(2))).toBe(1);
});
// #endregion
