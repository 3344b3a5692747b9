import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { test as base, expect } from '@playwright/test';

/** `echo` is the address of a server that repeats what it was sent. */
const test = base.extend<{ echo: string }>({
  echo: async ({}, use) => {
    const server = createServer((request, response) => {
      if (request.url === '/hang-up') request.socket.destroy();
      else void text(request).then((body) => response.end(body || request.url));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    server.closeAllConnections();
    server.close();
  },
});

// #region bodies
test('sends the same field in four ways', async ({ request, echo }) => {
  const field = { slug: 'daypack' };
  const json = await request.post(echo, { data: field });
  const query = await request.get(echo, { params: field });
  const form = await request.post(echo, { form: field });
  const parts = await request.post(echo, { multipart: field });

  expect(await json.text()).toBe('{"slug":"daypack"}');
  expect(await query.text()).toBe('/?slug=daypack');
  expect(await form.text()).toBe('slug=daypack');
  expect(await parts.text()).toContain('form-data; name="slug"');
});
// #endregion

test('throws when no response comes', async ({ request, echo }) => {
  await expect(request.post(`${echo}/hang-up`)).rejects.toThrow(
    /socket hang up|ECONNRESET/,
  );
});
