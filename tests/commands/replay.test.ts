/** Pins what is read from a trace's insides, on real runs against the shop. */
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { before, test } from 'node:test';
import { chromium } from '@playwright/test';
import { unzipSync } from 'fflate';
import { findBrowser } from '../../examples/support/browser.ts';
import { assetPath, readRecord } from '../../src/evidence/store.ts';
import { createCourse, page, project, show } from './verify/course.ts';

const SECRET = 'swordfish & "chips" 4711';
const SPEC = 'examples/lessons/cart/a.spec.ts';
const PAGE_OBJECT = 'examples/lessons/cart/shelf.ts';

const course = createCourse({
  ...page('cart', show('cart')),
  [PAGE_OBJECT]: `export async function addFirst(page) {
  await page.getByTestId('add-to-cart').first().click();
}`,
  [SPEC]: `import { expect, test as base } from '@playwright/test';
import { addFirst } from './shelf.ts';
const test = base.extend({
  tidy: async ({ request }, use) => { await request.get('/api/cart'); await use(1); },
});
test.describe(() => {
  test.beforeEach(async ({ page }) => { await page.goto('/'); });
  test.afterEach(async ({ page }) => { await page.title(); });
  // #region shown
  test('adds', async ({ page, tidy }) => {
    await test.step('add', () => addFirst(page));
    await expect(page.getByTestId('cart-count')).toHaveText('1');
  });
  // #endregion
});
test('paints', async ({ page }) => {
  await page.setContent('<body bgcolor=red><button onclick="document.bgColor = \\'blue\\'">Paint the page</button>');
  await page.getByRole('button').click();
});
test('fails', async ({ page }) => {
  test.fail(true, 'toBeVisible');
  await page.setContent('<body bgcolor=red><h1>Nothing to press</h1>');
  await expect(page.getByRole('button')).toBeVisible({ timeout: 300 });
});
test('leaks', async ({ page }, info) => {
  test.fail(true, 'toBe');
  const told = [process.env.SHOP_SECRET, import.meta.filename, import.meta.url, process.env.PATH].join(' ');
  console.log(told);
  process.stderr.write(Buffer.from(told));
  await info.attach('note', { body: told, contentType: 'text/plain' });
  await page.goto('/search?q=' + encodeURIComponent(process.env.SHOP_SECRET));
  await page.request.post('/api/session', { data: { told } });
  await page.evaluate((text) => console.log(text), told);
  await page.getByRole('searchbox').first().fill(process.env.SHOP_SECRET);
  expect(told).toBe('');
});
test('asks the API', async ({ request }) => {
  await expect(await request.get('/api/cart')).toBeOK();
});
test.describe(() => {
  test.use({ actionTimeout: 20000, extraHTTPHeaders: { 'x-switchback-conditions': 'seed=2' } });
  test('sets limits', async ({ page, context }) => {
    await page.request.get('/api/cart');
    await context.setExtraHTTPHeaders({ 'x-switchback-conditions': 'seed=3' });
    await page.setContent('<button>Go</button>');
    await page.getByRole('button').boundingBox();
    await page.getByRole('button').click({ timeout: 21000 });
    await page.waitForLoadState('load', { timeout: 22000 });
    await expect(page.getByRole('button')).toBeVisible();
    await expect.configure({ timeout: 23000 })(page.getByRole('button')).toBeVisible();
    page.setDefaultTimeout(24000);
    await page.getByRole('button').click();
  });
});
`,
});

let tests;
before(async () => {
  course.copyFromProject(
    'demo-app',
    'examples/playwright.config.ts',
    'examples/support',
  );
  process.env.SHOP_SECRET = SECRET;
  process.env.SUREFOOT_BROWSER = findBrowser()?.executablePath ?? '';
  await course.verify();
  const record = readRecord(course.root, SPEC);
  assert.deepEqual(record.errors, []);
  tests = Object.fromEntries(record.tests.map((one) => [one.title, one]));
});

const bytesOf = (asset) => fs.readFileSync(assetPath(course.root, asset));
const entriesOf = (title) =>
  Object.entries(unzipSync(bytesOf(tests[title].replay.trace))).map(
    ([name, bytes]) => ({ name, text: Buffer.from(bytes).toString() }),
  );

test('the steps are the calls written in the test and before it, with their places', () => {
  const steps = tests.adds.replay.steps.map(
    ({ title, place, specLine }) =>
      `${title} ${place.file}:${place.line} from ${specLine}`,
  );
  assert.deepEqual(steps, [
    `Navigate ${SPEC}:7 from 7`,
    `Click ${PAGE_OBJECT}:2 from 11`,
    `Expect "toHaveText" ${SPEC}:12 from 12`,
  ]);
  assert.deepEqual(course.proof('cart').tests[0].replay, tests.adds.replay);
});

test('the record has the conditions and limits that a page ran under', () => {
  const { conditions, defaults, overrides } = tests['sets limits'].ranUnder;
  assert.deepEqual(
    conditions.map(({ text }) => text),
    ['seed=2', 'seed=3'],
  );
  assert.deepEqual(defaults, { assertion: 5000, action: 20000, navigation: 0 });
  assert.deepEqual(
    [...new Set(overrides.map(({ kind, ms }) => `${kind} ${ms}`))],
    ['action 21000', 'navigation 22000', 'assertion 23000', 'action 24000'],
  );
  assert.deepEqual(tests.adds.ranUnder.overrides, []);
  assert.deepEqual(tests.fails.ranUnder.overrides, [
    { kind: 'assertion', ms: 300, place: { file: SPEC, line: 23 } },
  ]);
});

test('a failing test ends on its failed step, with the time that it waited', () => {
  const { steps } = tests.fails.replay;
  assert.deepEqual(
    steps.map(({ failed }) => failed),
    [false, true],
  );
  assert.equal(steps[1].subtitle, "getByRole('button')");
  assert.deepEqual(steps[1].place, { file: SPEC, line: 23 });
  assert.ok(steps[1].durationMs >= 250);
});

test('a picture shows the result of its step, even of the very last', async (t) => {
  const browser = await chromium.launch({
    executablePath: findBrowser()?.executablePath,
  });
  t.after(() => browser.close());
  const tab = await browser.newPage();
  const colourOf = ({ picture }) =>
    tab.evaluate(async (base64) => {
      const image = new Image();
      image.src = `data:image/jpeg;base64,${base64}`;
      await image.decode();
      const canvas = new OffscreenCanvas(1, 1).getContext('2d');
      canvas.drawImage(image, -200, -200);
      const [red, , blue] = canvas.getImageData(0, 0, 1, 1).data;
      return ['blue', 'neither', 'red'][Math.round((red - blue) / 255) + 1];
    }, bytesOf(picture).toString('base64'));
  const steps = [...tests.paints.replay.steps, tests.fails.replay.steps[1]];
  assert.deepEqual(await Promise.all(steps.map(colourOf)), [
    'red',
    'blue',
    'red',
  ]);
});

test('a trace has the optional fields by which a frame is chosen', () => {
  const events = entriesOf('adds')
    .filter(({ name }) => name.endsWith('.trace'))
    .flatMap(({ text }) => text.split('\n').map((line) => JSON.parse(line)));
  for (const [part, shows] of Object.entries({
    "a frame's frameSwapWallTime": (event) => event.frameSwapWallTime > 0,
    'the snapshot phase "action"': (event) =>
      event.snapshot?.phase === 'action',
    'the method "goto"': (event) => event.method === 'goto',
  })) {
    assert.ok(
      events.some(shows),
      `Playwright has changed ${part}, which src/verify/replay/frames.ts relies on.`,
    );
  }
});

test('a test that drives no page has no replay', () => {
  assert.equal(tests['asks the API'].status, 'passed');
  assert.equal(tests['asks the API'].replay, undefined);
});

test('the closing screenshot is neither an attachment nor in the trace', () => {
  assert.deepEqual(tests.adds.attachments, []);
  assert.deepEqual(
    entriesOf('adds')
      .map(({ name }) => name)
      .filter((name) => name.startsWith('attachments/')),
    [],
  );
});

test('no entry of a trace holds a path or an environment value', () => {
  const forbidden = [
    'swordfish',
    'cours d',
    'cours%20d',
    path.basename(course.root).slice(-6),
    project,
    ...[tmpdir(), homedir()].map((folder) => folder + path.sep),
    process.env.SUREFOOT_BROWSER || chromium.executablePath(),
    path.dirname(process.execPath),
  ];
  for (const title of ['adds', 'fails', 'leaks']) {
    const steps = { name: 'steps', text: JSON.stringify(tests[title].replay) };
    for (const { name, text } of [...entriesOf(title), steps]) {
      for (const word of forbidden) {
        const at = text.indexOf(word);
        assert.equal(
          at,
          -1,
          `${title}, ${name}: ${text.slice(Math.max(0, at - 80), at + 120)}`,
        );
      }
    }
  }
  const { text } = entriesOf('leaks').find(({ name }) => name === 'test.trace');
  assert.match(
    text,
    /"stderr".*\[hidden\] examples\/lessons\/cart\/a\.spec\.ts/,
  );
});

test('sources are named as the viewer looks for them, by their relative paths', () => {
  const sources = entriesOf('adds').filter(({ name }) =>
    name.startsWith('src/'),
  );
  const expected = [SPEC, PAGE_OBJECT].map((file) => ({
    name: `src/${createHash('sha1').update(file).digest('hex')}.ts`,
    text: course.read(file),
  }));
  assert.deepEqual(new Set(sources), new Set(expected));
});
