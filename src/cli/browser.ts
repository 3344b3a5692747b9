/** Gets a browser ready for a command, and tells the user about it. */
import {
  describeBrowser,
  ensureBrowser,
  locateBrowser,
} from '../setup/browser.ts';

const log = (line: string) => {
  console.error(line);
};

let announced: string | undefined;

/** Gives the browser's name, and says which it is unless that is no news. */
export async function announceBrowser(signal: AbortSignal): Promise<string> {
  const browser = await ensureBrowser({ signal, log });
  if (browser.name !== announced) {
    console.log(`Using ${describeBrowser(browser)}.`);
  }
  announced = browser.name;
  // A course in another folder cannot see this checkout's packaged browser.
  if (browser.source === 'package') {
    process.env.SUREFOOT_BROWSER = browser.executablePath;
  }
  return browser.name;
}

/** Prints nothing when one is at hand, as lessons show Playwright's output. */
export async function requireBrowser(signal: AbortSignal): Promise<void> {
  if (!locateBrowser()) await announceBrowser(signal);
}
