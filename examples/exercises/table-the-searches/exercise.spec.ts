import { expect, test } from '@playwright/test';

const QUERIES = ['Stove', 'sTOVE', 'Tent Solo', 'Cooking', 'Kayak'];

test('searches', async ({ request }) => {
  for (const q of QUERIES) {
    const response = await request.get('/api/search', { params: { q } });
    const products = (await response.json()) as { name: string }[];
    const names = products.map(({ name }) => name).sort();

    if (q === 'Kayak') {
      expect(names).toHaveLength(0);
    } else if (q === 'Cooking') {
      expect(names).toEqual(['Enamel Mug', 'Pocket Stove']);
    } else {
      expect(names).toEqual([q.includes(' ') ? 'Solo Tent' : 'Pocket Stove']);
    }
  }
});
