import { randomUUID } from 'node:crypto';
import { test as base, expect } from '@playwright/test';
import { ADMIN, signIn } from '../../support/shop-api.ts';

interface Listing {
  slug: string;
  name: string;
}

// #region fixture
const test = base.extend<{ listing: Listing }>({
  listing: async ({ request }, use, { title }) => {
    await signIn(request, ADMIN);
    const name = `e2e ${title.slice(0, 40)} ${randomUUID()}`;
    const created = await request.post('/api/admin/listings', {
      data: { kind: 'Gear', name, price: '80', supplier: 'North Col' },
    });
    await expect(created).toBeOK();
    const listing = (await created.json()) as Listing;

    await use(listing);

    const path = `/api/admin/listings/${listing.slug}`;
    await expect(await request.delete(path)).toBeOK();
  },
});

test('gives a new product a page', async ({ page, listing }) => {
  await page.goto(`/products/${listing.slug}`);

  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText(listing.name);
});
// #endregion
