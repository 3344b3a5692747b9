import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { APIRequestContext, Page } from '@playwright/test';
import { readBook } from '../../src/evidence/book.ts';
import { serveSite } from '../../src/publish/server.js';
import {
  REDIRECTS,
  writeRedirects,
} from '../../src/site/publishing/redirects.ts';
import { lessons, lessonWith, pages } from './built-site.ts';
import { expect, test } from './fixture.ts';

const textAt = async (request: APIRequestContext, address: string) =>
  (await request.get(address, { failOnStatusCode: true })).text();

/** Goes by the browser's XML parser, which finds nothing in a malformed file. */
function textsOf(page: Page, xml: string, selector: string) {
  return page.evaluate(
    ([text, wanted]) =>
      [
        ...new DOMParser()
          .parseFromString(text, 'text/xml')
          .querySelectorAll(wanted),
      ].map((element) => element.textContent),
    [xml, selector],
  );
}

test.describe('with an address', () => {
  // This build always has one.
  test.use({ baseURL: process.env.SITE_SUB_PATH_URL });

  test('the sitemap lists every page, and the feed every lesson', async ({
    page,
    request,
  }) => {
    const robots = await textAt(request, './robots.txt');
    const home = /^Sitemap: (http.*\/course\/)sitemap\.xml$/m.exec(robots)?.[1];
    const whole = (addresses: string[]) =>
      addresses.map((address) => new URL(address, home).href).sort();

    const listed = await textsOf(
      page,
      await textAt(request, './sitemap.xml'),
      'loc',
    );
    expect(listed).toEqual(whole(pages.filter((one) => one !== './404.html')));
    const fed = await textsOf(
      page,
      await textAt(request, './rss.xml'),
      'item link',
    );
    expect(fed.sort()).toEqual(whole(lessons));
  });

  for (const address of ['./', lessonWith('data-snippet')]) {
    test(`${address} has a canonical link and a card`, async ({ page }) => {
      await page.goto(address);
      await expect(page.locator('[rel=canonical]')).toHaveAttribute(
        'href',
        new RegExp(`^https?://[^/]+/course/${address.slice(2)}$`),
      );
      const card = page.locator('[property="og:image"]');
      const size = await card.evaluate(async (meta: HTMLMetaElement) => {
        const image = new Image();
        image.src = new URL(meta.content).pathname;
        await image.decode();
        return [image.width, image.height];
      });
      expect(size).toEqual([1200, 630]);
    });
  }
});

test('llms.txt leads to a filled-in copy of every lesson', async ({
  request,
}) => {
  const outline = await textAt(request, './llms.txt');
  const copies = outline.match(/lessons\/[^/]+\.md/g) ?? [];
  expect(copies).toHaveLength(lessons.length);
  for (const copy of copies) {
    const prose = (await textAt(request, copy)).replaceAll(/(`+)[^]*?\1/g, '');
    expect(prose, copy).toMatch(/^# \S/);
    expect(prose, copy).not.toMatch(/(?<!\\)<\/?[A-Z]|cannot be shown/);
  }
});

test('a Markdown copy holds the code and the errors of its page', async ({
  page,
  request,
}) => {
  await page.goto(lessonWith('data-proof="fails"'));
  const link = page.locator('link[type="text/markdown"]');
  const copy = await textAt(
    request,
    await link.evaluate((one: HTMLLinkElement) => one.href),
  );
  const shown = await page.locator('pre').allTextContents();
  expect(shown.length).toBeGreaterThan(1);
  for (const text of shown) expect(copy).toContain(text);
});

test('the page on proof counts what the evidence holds', async ({ page }) => {
  const root = path.join(import.meta.dirname, '../..');
  const book = readBook(root);
  await page.goto('./proof/');
  for (const kind of ['passes', 'fails', 'ran', 'checked']) {
    const proofs = Object.values(book.snippets).filter(
      (one) => one.kind === kind,
    );
    await expect(page.locator(`[data-kind=${kind}] td`)).toHaveText(
      String(proofs.length),
    );
  }
  await expect(page.getByRole('row', { name: /^Browser/ })).toContainText(
    book.tools.browser,
  );
  await expect(page.locator('[data-commit]')).toHaveText(
    /^\s*([0-9a-f]{12}|Not known)/,
  );
});

test('on paper, a lesson is dark on white, with no navigation and no code cut off', async ({
  page,
}) => {
  await page.setViewportSize({ width: 560, height: 900 });
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await page.goto(lessonWith('data-proof="fails"'));
  await expect(page.locator('body')).toHaveCSS(
    'background-color',
    'rgb(255, 255, 255)',
  );
  await expect(page.getByRole('navigation')).toHaveCount(0);
  const cut = await page
    .locator('pre')
    .evaluateAll((all) =>
      all
        .filter(
          (pre) =>
            pre.scrollWidth > pre.clientWidth ||
            pre.scrollHeight > pre.clientHeight,
        )
        .map((pre) => pre.textContent),
    );
  expect(cut).toEqual([]);
});

test('the policy stops an inline script, and these tests notice', async ({
  page,
  policyViolations,
}) => {
  await page.goto('./');
  await expect(page.locator('html')).toHaveClass('js');
  await page.evaluate(() => {
    const script = document.createElement('script');
    script.text = 'document.body.remove()';
    document.head.append(script);
  });
  await expect(page.locator('body')).toBeVisible();
  await expect.poll(() => policyViolations.length).toBe(1);
  policyViolations.pop();
});

test('an old address leads on with its anchor, and live reload runs under the policy', async ({
  page,
}, testInfo) => {
  const root = testInfo.outputPath();
  const moved = path.join(root, 'site');
  mkdirSync(path.dirname(path.join(root, REDIRECTS)), { recursive: true });
  writeFileSync(path.join(root, REDIRECTS), '/old/: /proof/');
  writeRedirects(root, moved, { base: '/' });
  const server = await serveSite({ liveReload: true });
  server.show(String(process.env.SITE_DIR));
  server.show(moved);
  try {
    const polled = page.waitForResponse(
      (response) => response.request().method() === 'HEAD',
    );
    await page.goto(`${server.url}old/#main`, { waitUntil: 'commit' });
    await expect(page).toHaveURL(`${server.url}proof/#main`);
    expect((await polled).ok()).toBe(true);
  } finally {
    await server.close();
  }
});
