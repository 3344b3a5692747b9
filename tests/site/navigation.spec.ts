import { expect, test } from './fixture.ts';
import { lessons } from './built-site.ts';
import { outside, watchRequests } from './page-checks.ts';

test('the home page shows a test failing, then fixed', async ({ page }) => {
  await page.goto('./');
  await expect(page.locator('[data-snippet] .verdict')).toHaveText([
    'Fails on purpose',
    'Passes',
  ]);
  await expect(page.locator('[data-output]')).toContainText('Error');
});

test('the home page leads to the first lesson, within the base @address', async ({
  page,
  baseURL,
}) => {
  const requests = watchRequests(page);
  await page.goto('./');
  await page.getByRole('link', { name: 'Start the first lesson' }).click();
  await expect(page).toHaveURL('./lessons/first-test/');
  await expect(page.getByText(/Lesson 1 · \d+ min read/)).toBeVisible();
  expect(outside(baseURL, requests)).toEqual([]);
});

test('the outline lists every lesson', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Lessons', exact: true }).click();
  await expect(page).toHaveURL('./lessons/');
  await expect(page.getByRole('main').getByRole('link')).toHaveCount(
    lessons.length,
  );
});

test('next and previous go there and back @address', async ({ page }) => {
  const pager = page.getByRole('navigation', { name: 'Previous and next' });
  await page.goto('./lessons/first-test/');
  await expect(pager.getByRole('link')).toHaveText([/^Next/]);
  await pager.getByRole('link', { name: /^Next/i }).click();
  await expect(page.getByText(/Lesson 2 · /)).toBeVisible();
  await pager.getByRole('link', { name: /^Previous/i }).click();
  await expect(page).toHaveURL('./lessons/first-test/');
});

test('the sidebar marks the open lesson', async ({ page }) => {
  await page.goto('./lessons/page-objects/');
  const sidebar = page.getByRole('navigation', { name: 'Course' });
  await expect(sidebar.locator('[aria-current=page]')).toHaveAttribute(
    'href',
    new URL(page.url()).pathname,
  );
});

test('the table of contents scrolls to a section', async ({ page }) => {
  await page.goto('./lessons/hard-waits/');
  const entry = page
    .getByRole('navigation', { name: 'On this page' })
    .getByRole('link')
    .last();
  await entry.click();
  await expect(page.locator('h2:target')).toHaveText(await entry.innerText());
  await expect(page.locator('h2:target')).toBeInViewport();
});

test('a snippet links to its first line in the whole file @address', async ({
  page,
}) => {
  await page.goto('./lessons/hard-waits/');
  const snippet = page.locator('[data-snippet]').first();
  const firstLine = await snippet.locator('.line').first().innerText();
  await snippet.locator('figcaption').getByRole('link').click();
  await expect(page).toHaveURL(/\/source\/.+\/#L\d+$/);
  await expect(page.locator(':target')).toContainText(firstLine);
});

test('an unknown address gets a way back @address', async ({ page }) => {
  const response = await page.goto('./lessons/no-such-lesson/');
  expect(response?.status()).toBe(404);
  await page.getByRole('link', { name: 'See the lessons' }).click();
  await expect(page).toHaveURL('./lessons/');
});

test('the first tab stop skips to the content', async ({ page }) => {
  await page.goto('./lessons/first-test/');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.locator('main:target')).toBeVisible();
});

test('the theme follows the system until the toggle overrides it', async ({
  page,
}) => {
  const toggle = page.getByRole('button', { name: 'Dark theme' });
  const body = page.locator('body');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('./');
  await expect(toggle).toHaveAttribute('aria-pressed', 'true');
  await expect(body).toHaveCSS('background-color', 'rgb(22, 24, 27)');

  await toggle.click();
  await page.goto('./lessons/');
  await expect(toggle).toHaveAttribute('aria-pressed', 'false');
  await expect(body).toHaveCSS('background-color', 'rgb(250, 248, 243)');
});
