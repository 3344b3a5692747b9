/**
 * Makes the shop slow, broken or different for some tests and not for others.
 * docs/shop.md lists the conditions.
 */
import {
  test,
  type BrowserContext,
  type Fixtures,
  type Page,
  type PlaywrightTestOptions,
} from '@playwright/test';

/** An experiment or the grader may add conditions. Coming last, theirs win. */
function headersFor(conditions: string): Record<string, string> {
  const added = test.info().project.metadata.conditions as string | undefined;
  const all = added ? `${conditions}, ${added}` : conditions;
  return { 'x-switchback-conditions': all };
}

/** For a file or a group: `test.use(shopConditions('delay:cart=1500'))`. */
export function shopConditions(
  conditions: string,
): Fixtures<object, object, PlaywrightTestOptions> {
  return {
    extraHTTPHeaders: async ({}, use) => {
      await use(headersFor(conditions));
    },
  };
}

/** For the rest of one test, in place of any conditions set before. */
export async function setShopConditions(
  target: Page | BrowserContext,
  conditions: string,
): Promise<void> {
  const context = 'context' in target ? target.context() : target;
  await context.setExtraHTTPHeaders(headersFor(conditions));
}
