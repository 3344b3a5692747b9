import { test, type APIRequestContext } from '@playwright/test';
import { signIn } from '../../../support/shop-api.ts';

const ACCOUNT = {
  name: 'Sam Walker',
  email: 'the-only-one@example.com',
  password: 'long-way-up',
};

/** Stands in for an account of which nobody can make a second. */
export async function signInToOnlyAccount(
  request: APIRequestContext,
): Promise<void> {
  const { title, workerIndex } = test.info();
  console.log(`Worker ${workerIndex} ${title}`);
  // Refused, harmlessly, once the account exists.
  await request.post('/api/customers', { data: ACCOUNT });
  await signIn(request, ACCOUNT);
}
