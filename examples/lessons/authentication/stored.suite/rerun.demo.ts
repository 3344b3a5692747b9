import { expect, test } from '@playwright/test';

test('has the saved cookie', async ({ request }) => {
  const { cookies } = await request.storageState();

  expect(cookies).toMatchObject([{ value: 'from-an-earlier-run' }]);
});
