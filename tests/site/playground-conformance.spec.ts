import type { Locator, Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { LOCATORS } from './playground-locators.ts';
import { Panel } from './playground-panel.ts';

/** Runs the text as code, and gives each match's place in the document. */
function realMatches(page: Page, text: string): Promise<number[]> {
  const locator: Locator = new Function('page', `return page.${text}`)(page);
  return locator.evaluateAll((matches) => {
    const everything = [...document.querySelectorAll('*')];
    return matches.map((match) => everything.indexOf(match));
  });
}

for (const design of ['Original', 'Redesigned'] as const) {
  test(`finds what Playwright finds, in its order: ${design}`, async ({
    page,
    context,
  }) => {
    const real = await context.newPage();
    const panel = await Panel.open(page);
    await panel.show(design);
    const counts: number[] = [];

    for (const [name, locators] of Object.entries(LOCATORS)) {
      await panel.choose('Page', name);
      const { html, ...size } = await panel.frame.evaluate(
        (frame: HTMLIFrameElement) => ({
          html: frame.srcdoc,
          width: frame.clientWidth,
          height: frame.clientHeight,
        }),
      );
      await real.setViewportSize(size);
      await real.setContent(html);

      const ours = await panel.tryAll(locators);
      const theirs = await Promise.all(
        locators.map((text) => realMatches(real, text)),
      );

      expect(
        ours.map(({ said, elements }, i) => [
          locators[i],
          parseInt(said),
          elements,
        ]),
      ).toEqual(
        theirs.map((elements, i) => [locators[i], elements.length, elements]),
      );
      await expect(panel.tree.locator('samp')).toHaveJSProperty(
        'textContent',
        await real.locator('body').ariaSnapshot(),
      );
      counts.push(...theirs.map(({ length }) => length));
    }

    expect(counts.length).toBeGreaterThanOrEqual(120);
    for (const kind of [0, 1, 2]) {
      const ofKind = counts.filter((count) => Math.min(count, 2) === kind);
      expect(
        ofKind.length,
        'locators with no, one and many matches',
      ).toBeGreaterThanOrEqual(15);
    }
  });
}
