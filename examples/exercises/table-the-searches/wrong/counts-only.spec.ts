// Fails bug:search-wrong-products: the rows have lost the names.
import { expect, test } from '@playwright/test';

const SEARCHES = [
  { q: 'Stove', finds: 1 },
  { q: 'sTOVE', finds: 1 },
  { q: 'Tent Solo', finds: 1 },
  { q: 'Cooking', finds: 2 },
  { q: 'Kayak', finds: 0 },
];

for (const { q, finds } of SEARCHES) {
  test(`searches for ${q}`, async ({ request }) => {
    const response = await request.get('/api/search', { params: { q } });
    expect(await response.json()).toHaveLength(finds);
  });
}
