/**
 * Makes the shop slow, broken or different for some tests and not for others.
 * docs/shop.md lists the conditions.
 */
import type { BrowserContext, Page } from '@playwright/test';

/** For a file or a group: `test.use(shopConditions('delay:cart=1500'))`. */
export function shopConditions(conditions: string): {
  extraHTTPHeaders: Record<string, string>;
} {
  return { extraHTTPHeaders: { 'x-switchback-conditions': conditions } };
}

/** For the rest of one test, in place of any conditions set before. */
export async function setShopConditions(
  target: Page | BrowserContext,
  conditions: string,
): Promise<void> {
  const context = 'context' in target ? target.context() : target;
  const { extraHTTPHeaders } = shopConditions(conditions);
  await context.setExtraHTTPHeaders(extraHTTPHeaders);
}
