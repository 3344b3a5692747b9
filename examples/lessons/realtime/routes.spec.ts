import { expect, test, type WebSocketRoute } from '@playwright/test';
import { dropChat } from '../../support/shop-api.ts';

// #region mock
test('reads a receipt number above 255', async ({ page }) => {
  await page.routeWebSocket('**/api/chat/*', (socket) => {
    socket.onMessage(() => {
      socket.send(Buffer.from([1, 1, 44])); // 1 × 256 + 44
    });
  });
  await page.goto('/support');

  await page.getByRole('textbox', { name: 'Message' }).fill('Hello');
  await page.getByRole('button', { name: 'Send' }).click();

  await expect(page.getByTestId('receipt')).toHaveText('Message 300 delivered');
  await expect(page.getByRole('log')).toBeEmpty();
});
// #endregion

// #region forward
test('claims no delivery without a receipt', async ({ page }) => {
  await page.routeWebSocket('**/api/chat/*', (socket) => {
    const server = socket.connectToServer();
    server.onMessage((frame) => {
      if (typeof frame === 'string') socket.send(frame);
    });
  });
  await page.goto('/support');

  await page.getByRole('textbox', { name: 'Message' }).fill('Hello');
  await page.getByRole('button', { name: 'Send' }).click();

  await expect(page.getByRole('log')).toContainText('with you shortly');
  await expect(page.getByTestId('receipt')).toBeEmpty();
});
// #endregion

// #region reconnect
test('carries on after an outage', async ({ page, request }) => {
  let serverIsUp = true;
  let attempts = 0;
  await page.routeWebSocket('**/api/chat/*', async (socket) => {
    attempts++;
    if (serverIsUp) socket.connectToServer();
    else await socket.close();
  });
  await page.goto('/support');
  const message = page.getByRole('textbox', { name: 'Message' });
  const send = page.getByRole('button', { name: 'Send' });
  await message.fill('Hello');
  await send.click();
  await expect(page.getByTestId('chat-message')).toHaveCount(2);

  serverIsUp = false;
  await dropChat(request, await page.getByTestId('room').innerText());
  await expect(send).toBeDisabled();
  await expect.poll(() => attempts).toBeGreaterThan(1);

  serverIsUp = true;
  await message.fill('Still there?');
  await send.click();
  await expect(page.getByTestId('chat-message')).toHaveText([
    'Guest: Hello',
    /^Switchback: Thanks/,
    'Guest: Still there?',
  ]);
});
// #endregion

test('stops forwarding in one direction only', async ({ page }) => {
  const logged: unknown[] = [];
  let server: WebSocketRoute | undefined;
  await page.routeWebSocket('**/api/chat/*', (socket) => {
    server = socket.connectToServer();
    socket.onMessage((frame) => logged.push(frame));
  });
  await page.goto('/support');
  await page.getByRole('textbox', { name: 'Message' }).fill('Lost');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => logged).toHaveLength(1);

  server?.send(JSON.stringify({ type: 'message', text: 'Passed on' }));

  await expect(page.getByTestId('chat-message')).toHaveText([
    'Guest: Passed on',
    /^Switchback: Thanks/,
  ]);
});

test('leaves a socket alone when routed too late', async ({ page }) => {
  await page.goto('/support');
  await expect(page.getByTestId('connection')).toHaveText('Connected');
  await page.routeWebSocket('**/api/chat/*', (socket) => socket.close());

  await page.getByRole('textbox', { name: 'Message' }).fill('Hello');
  await page.getByRole('button', { name: 'Send' }).click();

  await expect(page.getByTestId('chat-message')).toHaveCount(2);
});
