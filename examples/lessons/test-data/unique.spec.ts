import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';

// #region timestamp
test('makes 1,000 addresses from the time', () => {
  test.fail(true, 'Expected: 1000');
  const newEmail = () => `sam-${Date.now()}@example.com`;

  const different = new Set(Array.from({ length: 1000 }, newEmail));

  expect(different.size).toBe(1000);
});
// #endregion

// #region uuid
test('makes 1,000 addresses from random ids', () => {
  const newEmail = () => `sam-${randomUUID()}@example.com`;

  const different = new Set(Array.from({ length: 1000 }, newEmail));

  expect(different.size).toBe(1000);
});
// #endregion
