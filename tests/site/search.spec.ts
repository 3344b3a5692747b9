import type { Route } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { axeFindings, outside, watchRequests } from './page-checks.ts';

test('the index loads only once search is opened, from within the base @address', async ({
  page,
  baseURL,
}) => {
  const requests = watchRequests(page);
  const ofSearch = () =>
    requests.filter((request) => /pagefind|\/search\./.test(request.url()));
  await page.goto('./lessons/first-test/');
  expect(ofSearch()).toEqual([]);

  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('test');
  await expect(page.getByRole('option').first()).toBeVisible();
  expect(ofSearch()).not.toEqual([]);
  expect(outside(baseURL, requests)).toEqual([]);
});

for (const key of ['/', 'Control+k', 'Meta+k']) {
  test(`${key} opens search and Escape closes it`, async ({ page }) => {
    await page.goto('./');
    await page.keyboard.press(key);
    await expect(page.getByRole('combobox')).toBeFocused();
    await expect(page.getByRole('combobox')).toBeEmpty();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  });
}

for (const name of ['toHaveText', 'getByRole', 'waitForTimeout']) {
  test(`finds ${name} inside code`, async ({ page }) => {
    await page.goto('./');
    await page.keyboard.press('/');
    await page.getByRole('combobox').fill(name);
    await expect(page.getByRole('listbox')).toContainText(name);
    await page.keyboard.press('Enter');
    await expect(page.locator('main.lesson')).toContainText(name);
  });
}

test('arrows choose a result and Enter opens it @address', async ({ page }) => {
  await page.goto('./');
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('test');
  const second = page.getByRole('option').nth(1);
  const address = await second.evaluate((link: HTMLAnchorElement) => link.href);
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp'])
    await page.keyboard.press(key);
  await expect(second).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(address);
});

test("an Enter that comes before the search's code still opens the best result", async ({
  page,
}) => {
  const code = Promise.withResolvers<Route>();
  await page.route(/\/search\.[^/]*js$/, code.resolve);
  await page.goto('./');
  await page.keyboard.press('/');
  const held = await code.promise;
  await page.getByRole('combobox').fill('waitForTimeout');
  await page.keyboard.press('Enter');
  await held.continue();
  await expect(page.locator('main.lesson')).toContainText('waitForTimeout');
});

test('says when nothing matches, and keeps the query as text', async ({
  page,
}) => {
  await page.goto('./');
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('"<b>qqqq</b> zzzz"');
  await expect(page.getByRole('status')).toHaveText(
    'Nothing matches “"<b>qqqq</b> zzzz"”.',
  );
});

test('says when the index is missing', async ({ page }) => {
  await page.route('**/pagefind/**', (route) => route.fulfill({ status: 404 }));
  await page.goto('./');
  await page.keyboard.press('/');
  await expect(page.getByRole('status')).toContainText('could not be loaded');
});

test('axe finds nothing in the results, in either theme', async ({ page }) => {
  await page.goto('./lessons/');
  await page.keyboard.press('/');
  await page.getByRole('combobox').fill('test');
  await expect(page.getByRole('option').first()).toBeVisible();
  expect(await axeFindings(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await axeFindings(page)).toEqual([]);
});
