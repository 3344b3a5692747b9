import { test as base } from '@playwright/test';
import {
  createCustomer,
  signIn,
  type Account,
} from '../../support/shop-api.ts';

type Moment = 'before' | 'during';

interface Fixtures {
  /** When the other test gets its turn. The experiment sets this. */
  turn: Moment | 'never';
  /** Shared with the other test only, so that no real test is disturbed. */
  teamAccount: Account;
  /** Renames the team's account, if this moment is the other test's turn. */
  otherTest: (moment: Moment) => Promise<void>;
}

export const test = base.extend<Fixtures>({
  turn: ['never', { option: true }],

  teamAccount: async ({ request }, use) => {
    await use(await createCustomer(request));
  },

  otherTest: async ({ playwright, teamAccount, turn }, use) => {
    // Without this, it would share any session that the project has stored.
    const storageState = { cookies: [], origins: [] };
    const api = await playwright.request.newContext({ storageState });
    await use(async (moment) => {
      if (moment !== turn) return;
      await signIn(api, teamAccount);
      await api.put('/api/profile', { data: { name: 'Jo Scree' } });
    });
    await api.dispose();
  },
});
