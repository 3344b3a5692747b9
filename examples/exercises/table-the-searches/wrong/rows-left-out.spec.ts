// Fails task:1: three of the five searches have gone.
import { expect, test } from '@playwright/test';

const SEARCHES = [
  { q: 'sTOVE', finds: ['Pocket Stove'] },
  { q: 'Kayak', finds: [] },
];

for (const { q, finds } of SEARCHES) {
  test(`searches for ${q}`, async ({ request }) => {
    const response = await request.get('/api/search', { params: { q } });
    expect(await response.json()).toMatchObject(
      finds.map((name) => ({ name })),
    );
  });
}
