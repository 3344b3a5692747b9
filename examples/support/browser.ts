/** Finds a Chromium for Playwright to drive, without downloading anything. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

export interface FoundBrowser {
  source: 'setting' | 'playwright' | 'path' | 'package';
  /** Absent for Playwright's own browser, which it finds for itself. */
  executablePath?: string;
}

/** Headless shells come first, as they start in about half the time. */
const NAMES_ON_PATH = [
  'chromium-headless-shell',
  'chrome-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'chrome.exe',
];

/** Where set-up unpacks a browser when there is no other to be had. */
export const PACKAGED_BROWSER = path.join(
  import.meta.dirname,
  '../../.surefoot/browser/chromium',
);

export function findBrowser(): FoundBrowser | undefined {
  const setting = process.env.SUREFOOT_BROWSER;
  if (setting) return { source: 'setting', executablePath: setting };

  if (existsSync(chromium.executablePath())) return { source: 'playwright' };

  const folders = (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter(Boolean);
  const onPath = NAMES_ON_PATH.flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  ).find((file) => existsSync(file));
  if (onPath) return { source: 'path', executablePath: onPath };

  if (existsSync(PACKAGED_BROWSER)) {
    return { source: 'package', executablePath: PACKAGED_BROWSER };
  }
  return undefined;
}
