import { test as base } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';

// #region option
export interface ShopperOptions {
  shopper: 'guest' | 'customer';
}

export const test = base.extend<ShopperOptions>({
  shopper: ['customer', { option: true }],

  request: async ({ request, shopper }, use) => {
    if (shopper === 'customer') {
      await signIn(request, await createCustomer(request));
    }
    await use(request);
  },
});
// #endregion
