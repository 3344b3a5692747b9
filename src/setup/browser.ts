/** Makes sure that there is a browser for the examples to drive. */
import { statSync } from 'node:fs';
import {
  findBrowser,
  type FoundBrowser,
} from '../../examples/support/browser.ts';
import { browserVersion } from './browser-version.ts';
import { SetupError } from './error.js';
import type { SetupOptions } from './fetch-browser.ts';

export interface Browser extends FoundBrowser {
  /** Such as "Chromium 140.0.7339.16". */
  name: string;
}

/** The browser that is already at hand, if any. Starts nothing. */
export function locateBrowser(): FoundBrowser | undefined {
  const found = findBrowser();
  if (found?.source === 'setting') {
    const file = found.executablePath ?? '';
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
      throw new SetupError(
        `SUREFOOT_BROWSER is "${file}", but there is no such file.\nSet it to the full path of a Chromium, Chrome or Edge program, or unset it and one will be found or fetched.`,
      );
    }
  }
  return found;
}

export async function ensureBrowser(
  options: SetupOptions = {},
): Promise<Browser> {
  const found =
    locateBrowser() ??
    (await (await import('./fetch-browser.ts')).fetchBrowser(options));
  const version = await browserVersion(found);
  options.signal?.throwIfAborted();
  return { ...found, name: `Chromium ${version}` };
}

export function describeBrowser(browser: Browser): string {
  const { name, source, executablePath = '' } = browser;
  const origin = {
    setting: `${executablePath}, from SUREFOOT_BROWSER`,
    playwright: "Playwright's own",
    path: `${executablePath}, installed on this machine`,
    package: 'from the npm package @sparticuz/chromium',
  };
  return `${name} (${origin[source]})`;
}
