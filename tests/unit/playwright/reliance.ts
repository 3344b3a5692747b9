/** Tests of the parts of Playwright that are no public API. */
import { createRequire } from 'node:module';
import { test } from 'node:test';

export const { resolve } = createRequire(import.meta.url);

/** However `check` fails, the failure names the part and who relies on it. */
export function reliesOn(part, file, check) {
  test(`Playwright keeps ${part}`, async (t) => {
    try {
      await check(t);
    } catch (cause) {
      throw new Error(
        `Playwright seems to have changed ${part}, which ${file} relies on. Mend that file, or go back to the pinned version. See "Private parts of Playwright" in docs/architecture.md.`,
        { cause },
      );
    }
  });
}
