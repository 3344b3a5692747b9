/** Finds a Chromium for Playwright to drive, without downloading anything. */
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { folder as support } from './folder.cjs';
import { installedBrowsers } from './installed-browsers.ts';

export interface FoundBrowser {
  /** `path` is any browser of the system's, on PATH or in its usual place. */
  source: 'setting' | 'playwright' | 'path' | 'package';
  /** Absent for Playwright's own browser, which it finds for itself. */
  executablePath?: string;
}

/** Where set-up unpacks a browser when there is no other to be had. */
export const PACKAGED_BROWSER = path.join(
  support,
  '../../.surefoot/browser/chromium',
);

/**
 * A headless run starts Playwright's headless shell, a download of its own.
 * Playwright tells only where the full browser goes; the shell goes beside it.
 */
function hasHeadlessShell(fullBrowser: string): boolean {
  const folder = fullBrowser.replace(
    /^(.*[\\/])chromium-(\d+)[\\/].*/,
    '$1chromium_headless_shell-$2',
  );
  if (folder === fullBrowser || !existsSync(folder)) return false;
  return readdirSync(folder).some((build) =>
    ['chrome-headless-shell', 'chrome-headless-shell.exe'].some((name) =>
      existsSync(path.join(folder, build, name)),
    ),
  );
}

export function findBrowser(): FoundBrowser | undefined {
  // cmd keeps the quotes of `set NAME="value"`.
  const setting = process.env.SUREFOOT_BROWSER?.trim().replaceAll(/^"|"$/g, '');
  if (setting) return { source: 'setting', executablePath: setting };

  const own = chromium.executablePath();
  if (hasHeadlessShell(own)) return { source: 'playwright' };
  if (existsSync(own)) return { source: 'playwright', executablePath: own };

  const installed = installedBrowsers().find((file) => existsSync(file));
  if (installed) return { source: 'path', executablePath: installed };

  if (existsSync(PACKAGED_BROWSER)) {
    return { source: 'package', executablePath: PACKAGED_BROWSER };
  }
  return undefined;
}
