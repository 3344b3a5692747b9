import { expect } from '@playwright/test';

// #region health
export default async function checkHealth(): Promise<void> {
  const address = new URL('/api/health', process.env.SHOP_URL);
  const response = await fetch(address, {
    signal: AbortSignal.timeout(30_000),
  });

  expect(await response.text(), `Is Switchback at ${address.href}?`).toBe(
    '{"name":"switchback","status":"ok"}',
  );
  console.log('Global setup: the shop is healthy');
}
// #endregion
