import { expect, test } from '@playwright/test';

// #region restored
test('restores two tokens from stored state', async ({ page, browser }) => {
  test.fail(true, 'Received: null');
  await page.goto('/sign-in');
  await page.localStorage.setItem('token', 'local');
  await page.sessionStorage.setItem('token', 'session');
  const storageState = await page.context().storageState();

  const restored = await browser.newPage({ storageState });
  await restored.goto('/sign-in');
  const local = await restored.localStorage.getItem('token');
  const session = await restored.sessionStorage.getItem('token');
  await restored.close();

  expect(local).toBe('local');
  expect(session).toBe('session');
});
// #endregion

// #region by-hand
test('restores session storage by hand', async ({ page, browser }) => {
  await page.goto('/sign-in');
  await page.sessionStorage.setItem('token', 'session');
  const items = await page.sessionStorage.items();
  const { origin } = new URL(page.url());

  const restored = await browser.newPage();
  await restored.addInitScript(
    (saved) => {
      if (location.origin !== saved.origin) return;
      for (const { name, value } of saved.items) {
        sessionStorage.setItem(name, value);
      }
    },
    { origin, items },
  );
  await restored.goto('/sign-in');

  expect(await restored.sessionStorage.getItem('token')).toBe('session');
  await restored.sessionStorage.removeItem('token');
  await restored.reload();
  expect(await restored.sessionStorage.getItem('token')).toBe('session');
  await restored.close();
});
// #endregion

test('saves IndexedDB only when asked to', async ({ page, context }) => {
  await page.goto('/sign-in');
  await page.evaluate(async () => {
    await new Promise((resolve) => {
      indexedDB.open('tokens').onsuccess = resolve;
    });
  });

  // #region indexed-db
  const usual = await context.storageState();
  const full = await context.storageState({ indexedDB: true });

  expect(JSON.stringify(usual)).not.toContain('tokens');
  expect(JSON.stringify(full)).toContain('tokens');
  // #endregion
});
