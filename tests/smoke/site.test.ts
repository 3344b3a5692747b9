/** The built site in a browser that is not Chromium, one feature at a time. */
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { lessonWith } from '../site/built-site.ts';
import { eventually } from './eventually.ts';
import { openFirefox } from './firefox.ts';
import { deadEnd, ERRORS_KEY, watchSite } from './watch.ts';
import { openWebKit } from './webkit.ts';

const { SMOKE_BROWSER: name, SITE_ROOT_URL } = process.env;
const open = { firefox: openFirefox, webkit: openWebKit }[name];
assert.ok(open, 'Run this as "npm test -- firefox" or "npm test -- webkit".');

const proxy = await deadEnd();
const site = await watchSite(SITE_ROOT_URL);
const browser = await open(proxy.port).catch((error: Error) => {
  console.error(`Nothing was tested. ${error.message}`);
  process.exit(1);
});
console.log(browser.version);

after(async () => {
  site.close();
  await browser.close().finally(proxy.close);
  for (const address of proxy.refused) console.log(`Refused: ${address}`);
});

/** WebKit's driver can return before the page's scripts have run. */
async function visit(address: string): Promise<void> {
  const { href } = new URL(address, site.url);
  await browser.goto(href);
  await eventually(async () => {
    const state = await browser.evaluate('[document.URL, document.readyState]');
    assert.deepEqual(state, [href, 'complete']);
  });
}

/** Runs `read` in the page, on the first match. */
const inPage = (selector: string, read: (element) => unknown) =>
  browser.evaluate(
    `(${read})(document.querySelector(${JSON.stringify(selector)}))`,
  );

const shows = (selector: string, text: RegExp) =>
  eventually(async () => {
    const shown = await inPage(selector, (element) =>
      element?.getClientRects().length ? element.innerText : '(not shown)',
    );
    assert.match(shown, text, `${selector} shows "${shown}", not ${text}`);
  });

async function takeErrors(): Promise<string[]> {
  const noted = await browser.evaluate(
    `[sessionStorage.getItem('${ERRORS_KEY}'), sessionStorage.removeItem('${ERRORS_KEY}')][0]`,
  );
  const lines = (noted ?? '').split('\n').filter(Boolean);
  return [...lines, ...site.failures.splice(0)];
}

/** A test that also fails on any error, and leaves a picture of its end. */
function smoke(title: string, steps: () => Promise<void>): void {
  test(title, { timeout: 120_000 }, async () => {
    try {
      await steps();
    } finally {
      const folder = path.join(import.meta.dirname, 'test-results', name);
      mkdirSync(folder, { recursive: true });
      const file = path.join(folder, `${title.replace(/\W+/g, '-')}.png`);
      writeFileSync(file, await browser.screenshot(), 'base64');
      assert.deepEqual(await takeErrors(), []);
    }
  });
}

smoke('an error in a page is noticed', async () => {
  await visit('./');
  await inPage('body', (body) => {
    const image = Object.assign(new Image(), { src: './no-such-picture.png' });
    body.append(image);
    console.error('on purpose');
  });
  const errors = [];
  await eventually(async () => {
    errors.push(...(await takeErrors()));
    assert.match(errors.join(), /no-such-picture.png did not load/);
    assert.match(errors.join(), /no-such-picture.png answered 404/);
    assert.match(errors.join(), /on purpose/);
  });
});

smoke('a lesson has its colours in both themes', async () => {
  const colours = () =>
    inPage('body', (body) => {
      const code = body.querySelectorAll('[data-snippet] .line span');
      const inks = [...code].map((span) => getComputedStyle(span).color);
      const { backgroundColor, color } = getComputedStyle(body);
      return [backgroundColor, color, new Set(inks).size >= 3].join(' ');
    });
  await visit('./lessons/first-test/');
  const first = await colours();
  await browser.click('[data-theme-toggle]');
  const second = await colours();
  assert.deepEqual([first, second].sort(), [
    'rgb(22, 24, 27) rgb(230, 227, 220) true',
    'rgb(250, 248, 243) rgb(35, 33, 29) true',
  ]);
  await visit('./lessons/locators/');
  assert.equal(await colours(), second);
});

smoke('search finds a name inside code', async () => {
  await visit('./');
  await browser.click('[data-search]');
  await browser.type('dialog [role=combobox]', 'waitForTimeout');
  await shows('dialog [role=listbox]', /waitForTimeout/);
  await browser.click('dialog [role=option]');
  await shows('main.lesson', /waitForTimeout/);
});

smoke('a replay steps through its pictures', async () => {
  const figure = '[data-proof=passes]:not([data-predict] *):has([data-replay])';
  await visit('./lessons/first-test/');
  await browser.click(`${figure} [data-replay]`);
  await shows(figure, /Step \d+ of/i);
  await browser.type(`${figure} [type=range]`, '\uE010');
  await shows(figure, /Step (\d+) of \1\b/i);
  await eventually(async () => {
    assert.ok(await inPage(`${figure} img`, (image) => image.naturalWidth));
  });
  await browser.click(`${figure} [name=previous]`);
  await shows(figure, /Step (\d+) of (?!\1\b)/i);
});

smoke('the playground outlines what a locator finds', async () => {
  const outlines = () =>
    inPage(
      '[data-playground]',
      (host) =>
        host.querySelectorAll('.pg-shown [data-element]:not([hidden])').length,
    );
  await visit('./playground/');
  await shows('[data-playground] [role=status][aria-busy=false]', /^(?!\(not)/);
  await inPage('[data-playground] textarea', (input) => (input.value = ''));
  await browser.type(
    '[data-playground] textarea',
    "getByRole('link', { name: /solo tent/i })\n",
  );
  await eventually(async () => assert.equal(await outlines(), 1));
  await shows('[data-part=tree]', /link "Solo Tent"/);
});

smoke('a question replies and is remembered', async () => {
  const lesson = lessonWith('data-question=');
  const right = '[data-question] [data-correct]';
  await visit(lesson);
  await browser.click(`${right} input`);
  await shows(`${right} .reply`, /^Right\./i);
  await visit('./');
  await visit(lesson);
  assert.ok(await inPage(`${right} input`, (input) => input.checked));
});

smoke('a finished lesson counts towards progress', async () => {
  await visit('./lessons/first-test/');
  await browser.click('[data-finish]');
  await shows('[data-reminder]', /may erase it/);
  await visit('./progress/');
  await shows('[data-tally]', /^1 of \d+ lessons finished/);
  await shows('[data-persistence][data-shown]', /persistent storage/);
});
