import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { expect, test as base, type Request } from '@playwright/test';
import { weigh } from './weight.ts';

const test = base.extend<{ site: string }>({
  /** A compressed page, and a stream of events that never ends. */
  site: async ({}, use) => {
    const server = createServer((request, response) => {
      if (request.url === '/stream') {
        response.setHeader('content-type', 'text/event-stream');
        response.write('data: Packed\n\n');
      } else {
        response.setHeader('content-type', 'text/html');
        response.setHeader('content-encoding', 'gzip');
        response.end(gzipSync(' '.repeat(100_000)));
      }
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    server.close();
    server.closeAllConnections();
  },
});

// #region awkward
test('weighs what travelled, and skips the rest', async ({ page, site }) => {
  await page.route('**/blocked', (route) => route.abort());
  const requests: Request[] = [];
  page.on('request', (request) => requests.push(request));
  const response = await page.goto(site);
  await page.evaluate(async () => {
    await fetch('/blocked').catch(() => undefined);
    await fetch('/stream');
    await new Promise((resolve) => {
      new EventSource('/stream').onmessage = resolve;
    });
  });

  const { bytes } = await weigh(requests);

  expect(requests).toHaveLength(4);
  expect(await response?.body()).toHaveLength(100_000);
  expect(bytes).toBeGreaterThan(100);
  expect(bytes).toBeLessThan(1000);
});
// #endregion
