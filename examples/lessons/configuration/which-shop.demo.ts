import { expect, test } from '@playwright/test';

test('finds a healthy shop', async ({ request }) => {
  const response = await request.get('/api/health');

  const isStaging = new URL(response.url()).origin === process.env.STAGING_URL;
  console.log(`Answered by ${isStaging ? 'staging' : 'the local shop'}`);
  await expect(response).toBeOK();
});
