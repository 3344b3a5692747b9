import { expect, test, type APIRequestContext } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';

const BIVVY = {
  kind: 'Gear',
  name: 'Bivvy Bag',
  price: '80',
  supplier: 'North Col',
};

async function productsOf(admin: APIRequestContext): Promise<unknown> {
  return (await admin.get('/api/admin/listings')).json();
}

// #region scoped
test('lists a product only in its session', async ({ request, playwright }) => {
  await signIn(request, ADMIN);
  const elsewhere = await playwright.request.newContext({
    storageState: { cookies: [], origins: [] },
  });
  await signIn(elsewhere, ADMIN);

  await request.post('/api/admin/listings', { data: BIVVY });

  expect(await productsOf(request)).toMatchObject([{ name: 'Bivvy Bag' }]);
  expect(await productsOf(elsewhere)).toEqual([]);
  await elsewhere.dispose();
});
// #endregion
