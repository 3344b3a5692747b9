import { chromium, request, type FullConfig } from '@playwright/test';
import { ADMIN } from '../../../support/shop-api.ts';

// #region browser
export default async function signInAdmin(config: FullConfig) {
  const baseURL = process.env.SHOP_URL;
  const browser = await chromium.launch(config.projects[0]?.use.launchOptions);
  const page = await browser.newPage({ baseURL });
  await page.goto('/sign-in');
  await page.getByLabel('Email').fill(ADMIN.email);
  await page.getByLabel('Password').fill(ADMIN.password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForURL('/account');
  const storageState = await page.context().storageState();
  const width = page.viewportSize()?.width ?? 0;
  await browser.close();

  process.env.ADMIN_COOKIES = JSON.stringify(storageState.cookies);
  console.log(`Global setup: signed in, in a window ${width} wide`);

  return async (): Promise<void> => {
    const api = await request.newContext({ baseURL, storageState });
    await api.delete('/api/session', { failOnStatusCode: true });
    await api.dispose();
    console.log('Global teardown: signed out');
  };
}
// #endregion
