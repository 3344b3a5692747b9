import { expect, test } from '@playwright/test';

// #region late
test('finds the socket once the chat is connected', async ({ page }) => {
  test.fail(true, 'while waiting for event "websocket"');
  await page.goto('/support');
  await expect(page.getByTestId('connection')).toHaveText('Connected');

  await page.waitForEvent('websocket', { timeout: 500 });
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
