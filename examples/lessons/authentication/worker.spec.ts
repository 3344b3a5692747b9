import { test as base, expect, type APIRequestContext } from '@playwright/test';
import { createCustomer, signIn } from '../../support/shop-api.ts';

type State = Awaited<ReturnType<APIRequestContext['storageState']>>;

// #region worker
const test = base.extend<object, { workerState: State }>({
  workerState: [
    async ({ playwright }, use, { project, parallelIndex }) => {
      const request = await playwright.request.newContext({
        baseURL: project.use.baseURL,
        storageState: { cookies: [], origins: [] },
      });
      const name = `Worker ${parallelIndex}`;
      await signIn(request, await createCustomer(request, { name }));
      await use(await request.storageState());
      await request.dispose();
    },
    { scope: 'worker' },
  ],
  storageState: ({ workerState }, use) => use(workerState),
});

test("starts in the worker's account", async ({ page }, { parallelIndex }) => {
  await page.goto('/account');

  const name = page.getByTestId('account-name');
  await expect(name).toHaveText(`Worker ${parallelIndex}`);
});
// #endregion
