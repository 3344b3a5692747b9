import { test as base } from '@playwright/test';
import {
  addToCart,
  createCustomer,
  placeOrder,
  signIn,
  type Account,
} from '../../../support/shop-api.ts';

interface Fixtures {
  /** A new customer, signed in on `request`. */
  customer: Account;
  /** That customer's order of one Pocket Stove. */
  order: { number: string };
}

export const test = base.extend<Fixtures>({
  customer: async ({ request }, use) => {
    const customer = await createCustomer(request);
    await signIn(request, customer);
    await use(customer);
  },

  order: async ({ request, customer }, use) => {
    await addToCart(request, 'pocket-stove');
    await use(await placeOrder(request, { email: customer.email }));
  },
});
