import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { createPromo } from '../../support/shop-api.ts';

// #region twice
test('seeds one code for each of two workers', async ({ request }) => {
  test.fail(true, 'already exists');
  const spring = { code: `SPRING-${randomUUID()}`, percentOff: 15 };

  // The first worker runs the hook.
  const first = await createPromo(request, spring);
  // So does the second worker.
  // Fails here
  const second = await createPromo(request, spring);

  expect(second).toEqual(first);
});
// #endregion
