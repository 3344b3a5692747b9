// Fails task:2: there is a table, but still only one test.
import { expect, test } from '@playwright/test';

const COUNTS = { Stove: 1, sTOVE: 1, 'Tent Solo': 1, Cooking: 2, Kayak: 0 };

test('searches', async ({ request }) => {
  for (const [q, count] of Object.entries(COUNTS)) {
    const response = await request.get('/api/search', { params: { q } });
    expect(await response.json()).toHaveLength(count);
  }
});
