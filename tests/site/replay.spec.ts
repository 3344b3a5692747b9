import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { lessonsWith, lessonWith } from './built-site.ts';
import {
  axeFindings,
  outside,
  PHONE,
  sidewaysScroll,
  watchRequests,
} from './page-checks.ts';

const OFFER = 'data-replay=';
const LOADED_ON_DEMAND = /\/replays\/|\/player\.|\.jpg$|\.zip$|trace-viewer/;

// The player then waits to be told, so that no step passes by unseen.
test.use({ reducedMotion: 'reduce' });

/** Goes to the first snippet of the kind that offers a replay. */
async function findReplay(page: Page, proof: 'passes' | 'fails') {
  const figure = page
    .locator(`[data-proof=${proof}]:not([data-predict] *):has([data-replay])`)
    .first();
  for (const lesson of lessonsWith(OFFER)) {
    await page.goto(lesson);
    if (await figure.count()) return figure;
  }
  throw new Error(`No lesson replays a test that ${proof}. Show one.`);
}

async function openReplay(page: Page, proof: 'passes' | 'fails' = 'passes') {
  const figure = await findReplay(page, proof);
  const opener = figure.getByRole('button', { name: 'Watch it run' });
  await opener.press('Enter');
  const player = figure.getByRole('group', { name: /^Replay of/ });
  await expect(player).toContainText('Step 1 of');
  return {
    figure,
    opener,
    player,
    slider: player.getByRole('slider'),
    picture: player.getByRole('img'),
    line: figure.locator('.line[aria-current]'),
  };
}

test('nothing of a replay loads before it is asked for', async ({ page }) => {
  const requests = watchRequests(page);
  const loaded = () =>
    requests
      .map((request) => request.url())
      .filter((url) => LOADED_ON_DEMAND.test(url));
  await findReplay(page, 'passes');
  expect(loaded()).toEqual([]);
  await openReplay(page);
  expect(loaded().join()).toMatch(/\/player\..*\/replays\//);
});

test('each step shows its title, its time, its line and its picture @address', async ({
  page,
}) => {
  const { figure, opener, player, picture, line } = await openReplay(page);
  const response = await page.request.get(
    String(await opener.getAttribute('data-replay')),
  );
  const { scenes } = await response.json();
  const lines = await figure.locator('.line').allTextContents();
  for (const scene of scenes) {
    await expect(player).toContainText(`${scene.title} ${scene.timing}`);
    await expect(line).toHaveText(
      lines.filter((_text, index) => index === scene.line),
    );
    await player.getByRole('button', { name: 'Next' }).press('Enter');
  }
  await expect(player).toContainText('The test passed');
  await expect(picture).toHaveAttribute(
    'src',
    new RegExp(scenes.at(-1).picture),
  );
  await expect
    .poll(() =>
      picture.evaluate((image: HTMLImageElement) => image.naturalWidth),
    )
    .toBeGreaterThan(300);
});

test('a failing test ends on its error, at the line that failed', async ({
  page,
}) => {
  const { figure, player, slider, line } = await openReplay(page, 'fails');
  const error = player.getByRole('group', { name: 'The error' });
  await expect(error).toBeHidden();
  await slider.press('End');
  await expect(error).toHaveText(
    await figure.locator('+ [data-output] pre').innerText(),
  );
  await expect(line).toHaveClass(/failing/);
});

test('the keyboard steps, and Escape gives the focus back', async ({
  page,
}) => {
  const { opener, player, line } = await openReplay(page);
  await expect(player.getByRole('button', { name: 'Play' })).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(player).toContainText('Step 2 of');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  await expect(player).toContainText('Step 1 of');
  await page.keyboard.press('Escape');
  await expect(player).toBeHidden();
  await expect(line).toHaveCount(0);
  await expect(opener).toBeFocused();
});

test('it plays by itself, pauses, and plays on to the end', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  const { player } = await openReplay(page);
  await player.getByRole('button', { name: 'Pause' }).click();
  await page.clock.runFor(10_000);
  await expect(player).toContainText('Step 1 of');
  await player.getByRole('button', { name: 'Play' }).click();
  await page.clock.runFor(300_000);
  await expect(player).toContainText('The test passed');
  await expect(player.getByRole('button', { name: 'Play' })).toBeVisible();
});

for (const viewport of [PHONE, { width: 1366, height: 700 }]) {
  test(`line, picture and controls are seen together at ${viewport.width} px`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    const { slider, picture, line } = await openReplay(page, 'fails');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await page.keyboard.press('End');
    await expect(line).toBeInViewport();
    await expect(picture).toBeInViewport({ ratio: 0.99 });
    await expect(slider).toBeInViewport({ ratio: 0.99 });
    expect(await sidewaysScroll(page)).toBe(0);
  });
}

test('axe finds nothing in an open player, in either theme', async ({
  page,
}) => {
  const { player, slider } = await openReplay(page, 'fails');
  await slider.press('End');
  expect(await axeFindings(page)).toEqual([]);
  await player.getByRole('button', { name: 'Previous' }).click();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await axeFindings(page)).toEqual([]);
});

test('a replay that cannot be fetched says so', async ({ page }) => {
  await page.route('**/replays/*', (route) => route.fulfill({ status: 404 }));
  const figure = await findReplay(page, 'passes');
  await figure.getByRole('button', { name: 'Watch it run' }).click();
  await expect(figure).toContainText('The replay did not load');
});

test('a prediction offers its run only once it is answered', async ({
  page,
}) => {
  const prediction = page.locator('[data-predict]:has([data-replay])').first();
  for (const lesson of lessonsWith('data-predict=')) {
    await page.goto(lesson);
    // eslint-disable-next-line playwright/no-conditional-in-test -- Finds the page to test.
    if (await prediction.count()) break;
  }
  const offer = prediction.locator('> [data-snippet] .replay-offer');
  await expect(offer).toBeHidden();
  await prediction.getByRole('radio').first().check();
  await expect(offer).toBeVisible();
});

test('the trace viewer shows the actions, the page and the source, all from this site @address', async ({
  page,
  context,
  baseURL,
}) => {
  const figure = await findReplay(page, 'fails');
  const call = /page\.|\.click\(|\.fill\(/;
  const notice = await figure
    .getByRole('link', { name: 'licence notice' })
    .getAttribute('href');
  expect(await (await page.request.get(String(notice))).text()).toContain(
    'Microsoft',
  );

  // The context also hears the requests of the viewer's service worker.
  const requests = watchRequests(context as unknown as Page);
  await figure.getByRole('link', { name: 'Open in the trace viewer' }).click();
  await page
    .getByRole('treeitem', { name: /^(Click|Fill|Navigate)/ })
    .last()
    .click();
  await expect(
    page
      .frameLocator('iframe.snapshot-visible')
      .getByText('Switchback')
      .first(),
  ).toBeVisible();
  await page.getByRole('tab', { name: 'Source' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Source' })).toContainText(
    call,
  );

  // A snapshot keeps the shop's addresses, which the service worker answers.
  const sent = await Promise.all(
    requests.map(async (request) =>
      (await request.response())?.fromServiceWorker() ? [] : [request],
    ),
  );
  expect(
    outside(baseURL, sent.flat()).filter((url) => !url.startsWith('blob:')),
  ).toEqual([]);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('no button is offered', async ({ page }) => {
    await page.goto(lessonWith(OFFER));
    await expect(page.locator('[data-replay]')).not.toHaveCount(0);
    await expect(page.locator('[data-replay]:visible')).toHaveCount(0);
  });
});
