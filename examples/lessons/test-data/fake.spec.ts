import { randomUUID } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';
import { fakePerson } from './fake-person.ts';

// #region name
test('shows a name as it was given', async ({ page }, testInfo) => {
  const seed = process.env.DATA_SEED ?? '1';
  testInfo.annotations.push({ type: 'seed', description: seed });
  const { name } = fakePerson(seed);
  await signIn(page.request, await createCustomer(page.request, { name }));

  await page.goto('/account');

  await expect(page.getByTestId('account-name')).toHaveText(name);
});
// #endregion

// #region replay
test('registers a fake person, then replays the seed', async ({ request }) => {
  test.fail(true, 'That email address already has an account.');
  const seed = randomUUID();
  const original = await createCustomer(request, fakePerson(seed));

  // Fails here
  const replayed = await createCustomer(request, fakePerson(seed));

  expect(replayed.name).toBe(original.name);
});
// #endregion

// #region new-email
test('replays the seed with a new address', async ({ request }) => {
  const aPerson = (seed: string) => ({
    ...fakePerson(seed),
    email: `walker-${randomUUID()}@example.com`,
  });
  const original = await createCustomer(request, aPerson('1'));

  const replayed = await createCustomer(request, aPerson('1'));

  expect(replayed.name).toBe(original.name);
});
// #endregion
