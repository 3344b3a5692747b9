import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';

// #region chain
test.describe.configure({ mode: 'serial' });

const account = {
  email: `sam-${randomUUID()}@example.com`,
  password: 'long-way-up',
};

test('registers', async ({ request }) => {
  const response = await request.post('/api/customers', {
    data: { name: 'Sam Walker', ...account },
  });
  expect(response.status()).toBe(201);
});

test('signs in', async ({ request }) => {
  const response = await request.post('/api/session', { data: account });
  expect(response.status()).toBe(200);
});
// #endregion
