import { expect, test } from './fixture.ts';
import { CHALLENGES } from '../../src/site/playground/challenges.ts';
import { lessonWith } from './built-site.ts';
import {
  axeFindings,
  layoutShift,
  outside,
  PHONE,
  sidewaysScroll,
  watchRequests,
} from './page-checks.ts';
import { Panel } from './playground-panel.ts';

test('typing outlines the matches, and warns when there are many @address', async ({
  page,
}) => {
  const panel = await Panel.open(page);

  await panel.input.fill(
    "await page.getByRole('link', { name: /Tent$/ }).click();",
  );

  await expect(panel.status).toContainText(
    /4 elements found.*Strict mode.*click\(\) would come next/,
  );
  await expect(panel.outlines).toHaveCount(4);
  await panel.root.getByText('What Playwright says').click();
  await expect(
    panel.root.getByText(/strict mode violation.*4 elements/),
  ).toBeVisible();
});

test('an outline lies over its element, also after a resize', async ({
  page,
}) => {
  const panel = await Panel.open(page);
  await panel.enter("getByRole('link', { name: 'Head Torch' })");
  await expect(panel.status).toHaveText('1 element found.');
  const distance = () =>
    panel.frame.evaluate((frame: HTMLIFrameElement) => {
      const outer = frame.getBoundingClientRect();
      const scale = outer.width / frame.offsetWidth;
      const link = frame.contentDocument
        .querySelector('[href$=head-torch]')
        .getBoundingClientRect();
      const box =
        frame.nextElementSibling.firstElementChild.getBoundingClientRect();
      return Math.hypot(
        outer.x + link.x * scale - box.x,
        outer.y + link.y * scale - box.y,
      );
    });

  expect(await distance()).toBeLessThan(2);
  await page.setViewportSize(PHONE);
  await expect.poll(distance).toBeLessThan(2);
});

test('every model answer solves its challenge on both designs', async ({
  page,
}) => {
  const panel = await Panel.open(page);
  for (const { id, answer } of CHALLENGES) {
    await panel.choose('Challenge', id);
    const [model, everything] = await panel.tryAll([answer, "locator('*')"]);
    expect.soft(model.said, id).toMatch(/Solved.*survived the redesign/);
    expect.soft(everything.said, id).toMatch(/Not yet.*too many/);
  }
});

test('an answer by position or class is right, but fragile @address', async ({
  page,
}) => {
  const panel = await Panel.open(page, '#add-named-tent');

  await panel.enter("getByRole('button', { name: 'Add to cart' }).nth(1)");
  await expect(panel.status).toContainText(/fragile.*finds the wrong element/);
  await panel.enter(
    "locator('.product-card', { hasText: 'Solo' }).locator('button')",
  );
  await expect(panel.status).toContainText(/fragile.*finds nothing/);
  await panel.show('Redesigned');
  await expect(panel.outlines).toHaveCount(0);
});

test('bad input is explained, stays text and is never run', async ({
  page,
}) => {
  const panel = await Panel.open(page);

  const results = await panel.tryAll([
    "page.getByRol('link')",
    "locator('li[')",
    "getByText(document.title = 'ran')",
    "getByRole('<img src=x>')",
  ]);

  expect(results.map(({ said }) => said)).toEqual([
    expect.stringMatching(/Column 6.*Did you mean getByRole\?/),
    expect.stringMatching(/Cannot search.*li\[/),
    expect.stringContaining('does not know document'),
    expect.stringContaining('no role "<img src=x>"'),
  ]);
  await expect(panel.outlines).toHaveCount(0);
  await expect(page).toHaveTitle(/Locator playground/);
});

test('an endless regular expression is stopped, and the next one works', async ({
  page,
}) => {
  const panel = await Panel.open(page);

  await panel.enter("locator('text=/(.*.*)*!!/')");
  await expect(panel.status).toContainText('takes too long');
  await panel.enter('getByText(/^Daypack$/)');
  await expect(panel.status).toHaveText('1 element found.');
});

test('a captured page keeps what was entered, and takes no clicks', async ({
  page,
}) => {
  const panel = await Panel.open(page);
  await panel.choose('Page', 'checkout');
  await expect(panel.tree).toContainText('textbox "Full name": Sam Walker');
  await panel.enter("getByRole('link', { name: 'Sign in' })");
  await expect(panel.status).toHaveText('1 element found.');

  await expect(panel.frame).toHaveAttribute('sandbox', 'allow-same-origin');
  await expect(panel.frame).toHaveAttribute('inert');
  await panel.outlines.click();
  await panel.enter("getByRole('heading', { name: 'Checkout' })");
  await expect(panel.status).toHaveText('1 element found.');
  expect(page.context().pages()).toHaveLength(1);
});

test('a page that fails to load can be asked for again', async ({ page }) => {
  const panel = await Panel.open(page);
  await page.route('**/evidence/*', (route) => route.fulfill({ status: 503 }));
  await panel.choose('Page', 'product');
  await expect(panel.status).toContainText('did not load');

  await page.unrouteAll();
  await panel.input.press('Enter');
  await expect(panel.status).toHaveText('1 element found.');
});

test('in use it is steady and accessible, wide and on a phone', async ({
  page,
  baseURL,
}) => {
  const requests = watchRequests(page);
  const panel = await Panel.open(page, '#sold-out-price');
  expect(await layoutShift(page)).toBe(0);
  expect(await axeFindings(page)).toEqual([]);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize(PHONE);
  await panel.enter("getByRole('buton')");
  await panel.root.getByText('A model answer').click();
  await panel.root
    .getByRole('checkbox', { name: 'Accessibility tree' })
    .check();

  await expect(panel.tree).toContainText('button "Out of stock" [disabled]');
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await axeFindings(page)).toEqual([]);
  expect(outside(baseURL, requests)).toEqual([]);
});

test('in a lesson it loads only when opened, and works by keyboard @address', async ({
  page,
}) => {
  const requests = watchRequests(page);
  const heavy = () =>
    requests
      .map((request) => request.url())
      .filter((url) => /engine\.js|\/playground\.|\.txt$/.test(url));
  await page.goto(lessonWith('data-playground'));
  const panel = new Panel(page);
  expect(heavy()).toEqual([]);

  await panel.root
    .getByRole('button', { name: 'Open the playground' })
    .press('Enter');
  await expect(panel.input).toBeFocused();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type("getByRole('main')");
  await expect(panel.status).toContainText('1 element found.');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');

  await expect(panel.frame).toHaveAttribute('title', /redesigned/);
  expect(heavy()).not.toEqual([]);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('it says what it needs, and offers no dead button', async ({ page }) => {
    await page.goto('./playground/');
    const { root } = new Panel(page);

    await expect(root.getByRole('paragraph')).toContainText('needs JavaScript');
    await expect(root.getByRole('button')).toHaveCount(0);
  });
});
