import { test as base } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';

/**
 * Starts each test signed in, as a `storageState` in the config does. The
 * customer is new each time, so a test that ends the session harms no other.
 */
export const test = base.extend({
  storageState: async ({ playwright, baseURL }, use) => {
    const client = await playwright.request.newContext({
      baseURL,
      storageState: { cookies: [], origins: [] },
    });
    await signIn(client, await createCustomer(client));
    const state = await client.storageState();
    await client.dispose();
    await use(state);
  },
});
