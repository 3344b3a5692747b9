import { expect, test } from '@playwright/test';

const SEARCHES = [
  { rule: 'matches part of a name', q: 'Stove', finds: ['Pocket Stove'] },
  { rule: 'ignores capitals', q: 'sTOVE', finds: ['Pocket Stove'] },
  { rule: 'takes words in any order', q: 'Tent Solo', finds: ['Solo Tent'] },
  {
    rule: 'matches a category',
    q: 'Cooking',
    finds: ['Enamel Mug', 'Pocket Stove'],
  },
  { rule: 'finds nothing that is not sold', q: 'Kayak', finds: [] },
];

for (const { rule, q, finds } of SEARCHES) {
  test(`search ${rule}`, async ({ request }) => {
    const response = await request.get('/api/search', { params: { q } });

    const products = (await response.json()) as { name: string }[];
    expect(products.map(({ name }) => name).sort()).toEqual(finds);
  });
}
