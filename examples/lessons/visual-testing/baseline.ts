import { test as base, type Locator, type Page } from '@playwright/test';

type SaveBaseline = (
  target: Page | Locator,
  name: string,
  options?: { mask: Locator[] },
) => Promise<void>;

/**
 * Stands in for committed baselines, which would match only the machine that
 * made them. A project of your own needs none of this.
 */
export const test = base.extend<{ saveBaseline: SaveBaseline }>({
  saveBaseline: [
    async ({}, use, testInfo) => {
      const { project } = testInfo;
      const usual = project.snapshotDir;
      // No token of snapshotPathTemplate names a test's own output folder.
      project.snapshotDir = testInfo.outputDir;
      await use(async (target, name, options) => {
        const path = testInfo.snapshotPath(name, { kind: 'screenshot' });
        // The defaults of toHaveScreenshot, which differ from screenshot's.
        const defaults = { animations: 'disabled', scale: 'css' } as const;
        await target.screenshot({ path, ...defaults, ...options });
      });
      project.snapshotDir = usual;
    },
    // A test that saves no baseline has one written for it, in the same place.
    { auto: true },
  ],
});
