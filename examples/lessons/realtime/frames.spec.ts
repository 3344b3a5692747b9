import { expect, test } from '@playwright/test';

// A wait that hears nothing would otherwise last as long as the test.
test.use({ actionTimeout: 6000 });

// #region late
test('finds the socket once the chat is connected', async ({ page }) => {
  test.fail(true, 'while waiting for event "websocket"');
  await page.goto('/support');
  await expect(page.getByTestId('connection')).toHaveText('Connected');

  await page.waitForEvent('websocket');
});
// #endregion

// #region frames
test('sends a message and gets a receipt', async ({ page }) => {
  const sent: (string | Buffer)[] = [];
  const received: (string | Buffer)[] = [];
  page.on('websocket', (socket) => {
    socket.on('framesent', ({ payload }) => sent.push(payload));
    socket.on('framereceived', ({ payload }) => received.push(payload));
  });
  await page.goto('/support');

  await page.getByRole('textbox', { name: 'Message' }).fill('Hello');
  await page.getByRole('button', { name: 'Send' }).click();

  await expect.poll(() => received).toContainEqual(Buffer.from([1, 0, 1]));
  expect(sent).toHaveLength(1);
  const message: unknown = JSON.parse(String(sent[0]));
  expect(message).toEqual({ type: 'message', text: 'Hello' });
});
// #endregion

test('chats out of sight of routes and responses', async ({ page }) => {
  const answered: string[] = [];
  page.on('response', (response) => answered.push(response.url()));
  await page.route('**/api/chat/*', (route) => route.abort());
  await page.goto('/support');

  await page.getByRole('textbox', { name: 'Message' }).fill('Hello');
  await page.getByRole('button', { name: 'Send' }).click();

  await expect(page.getByTestId('chat-message')).toHaveCount(2);
  expect(answered.filter((url) => url.includes('/api/chat/'))).toEqual([]);
});
