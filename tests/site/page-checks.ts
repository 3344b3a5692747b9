/** What is measured of a page in the browser. */
import { gzipSync } from 'node:zlib';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page, Request } from '@playwright/test';

export const PHONE = { width: 360, height: 740 };

export function watchRequests(page: Page): Request[] {
  const requests: Request[] = [];
  page.on('request', (request) => requests.push(request));
  return requests;
}

export function outside(
  baseURL: string | undefined,
  requests: Request[],
): string[] {
  return requests
    .map((request) => request.url())
    .filter((url) => !url.startsWith(String(baseURL)));
}

export async function axeFindings(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page })
    .options({ resultTypes: ['violations'] })
    // The default mode opens a second page for each run, for the sake of frames.
    .setLegacyMode()
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(
      (node) => `${id} at ${node.target.join(' ')}: ${node.failureSummary}`,
    ),
  );
}

export function sidewaysScroll(page: Page): Promise<number> {
  return page.evaluate(
    () =>
      document.documentElement.scrollWidth -
      document.documentElement.clientWidth,
  );
}

/** The sum of all shifts so far, once fonts have settled and been painted. */
export function layoutShift(page: Page): Promise<number> {
  return page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    const shifts = observer.takeRecords() as unknown as { value: number }[];
    return shifts.reduce((sum, { value }) => sum + value, 0);
  });
}

/** Gzipped bytes of what the page fetched, and of what it holds inline. */
export async function weightOf(
  page: Page,
  requests: Request[],
  type: 'script' | 'stylesheet',
): Promise<number> {
  const fetched = requests
    .filter((request) => request.resourceType() === type)
    .map(async (request) => (await (await request.response())?.body()) ?? '');
  const inline = await page
    .locator(type === 'script' ? 'script:not([src], [type*=json])' : 'style')
    .evaluateAll((elements) => elements.map((element) => element.textContent));
  return [...(await Promise.all(fetched)), ...inline].reduce(
    (sum, text) => sum + gzipSync(text).length,
    0,
  );
}

/** Labels of a figure's drawings that touch another or leave the figure. */
export function misplacedLabels(figures: Locator): Promise<string[]> {
  return figures.evaluateAll((all) =>
    all.flatMap((figure) => {
      const frame = figure.getBoundingClientRect();
      const labels = [...figure.querySelectorAll('svg text')]
        .map((label) => ({
          text: label.textContent,
          box: label.getBoundingClientRect(),
        }))
        .filter(({ box }) => box.width > 0);
      // Lines of one label share a little leading, and no ink.
      const LEADING = 3;
      const touch = (a: DOMRect, b: DOMRect) =>
        a !== b &&
        a.left < b.right &&
        b.left < a.right &&
        a.top + LEADING < b.bottom &&
        b.top + LEADING < a.bottom;
      return labels
        .filter(
          ({ box }) =>
            box.left < frame.left ||
            box.right > frame.right ||
            labels.some((other) => touch(box, other.box)),
        )
        .map(({ text }) => text);
    }),
  );
}
