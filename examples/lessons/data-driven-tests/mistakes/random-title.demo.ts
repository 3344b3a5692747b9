import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';

for (const email of [`sam-${randomUUID()}@example.com`]) {
  test(`accepts ${email}`, () => {
    expect(email).toContain('@');
  });
}
