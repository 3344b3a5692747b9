/** Learns a browser's version by starting it once, and remembers it. */
import { createHash } from 'node:crypto';
import { readFileSync, readlinkSync, statSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { chromium } from '@playwright/test';
import { z } from 'zod';
import type { FoundBrowser } from '../../examples/support/browser.ts';
import { writeWhole } from '../system/files.js';
import { SetupError } from './error.js';

const NOTES = path.join(
  import.meta.dirname,
  '../../.surefoot/browser-versions',
);

const noteSchema = z.object({
  version: z.string(),
  /** The stamps of the files that the version was learned from. */
  files: z.record(z.string(), z.string()),
});
type Note = z.infer<typeof noteSchema>;

function stamp(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : 'absent';
}

function recall(noteFile: string): string | undefined {
  try {
    const note = noteSchema.parse(JSON.parse(readFileSync(noteFile, 'utf8')));
    const unchanged = Object.entries(note.files).every(
      ([file, was]) => stamp(file) === was,
    );
    return unchanged ? note.version : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Linux distributions put a script on PATH, which an upgrade may leave as it
 * was. The running process tells which program lies behind it.
 */
function programOf(pid: number | undefined): string[] {
  try {
    return [readlinkSync(`/proc/${String(pid)}/exe`)];
  } catch {
    return [];
  }
}

async function probe(found: FoundBrowser, program: string): Promise<Note> {
  const browser = await chromium.launch({
    executablePath: found.executablePath,
    timeout: 60_000,
    // Playwright's handler would exit before the command had cleaned up.
    handleSIGINT: false,
  });
  try {
    const session = await browser.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const pid = processInfo.find(({ type }) => type === 'browser')?.id;
    const files = [program, ...programOf(pid)];
    return {
      version: browser.version(),
      files: Object.fromEntries(files.map((file) => [file, stamp(file)])),
    };
  } finally {
    await browser.close();
  }
}

/** Playwright's first line, and what the browser itself complained of. */
function causeOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  const [first = '', ...rest] = stripVTControlCharacters(text).split('\n');
  const complaints = rest.flatMap(
    (line) => /(?:\[err\]|║)\s*([^║\s][^║]*)/.exec(line)?.[1]?.trim() ?? [],
  );
  return [first, ...new Set(complaints)].slice(0, 8).join('\n  ');
}

const REMEDIES = {
  setting: 'Point SUREFOOT_BROWSER at a Chromium that runs, or unset it.',
  playwright:
    'Run "npx playwright install --with-deps chromium", which also installs the system libraries that it needs.',
  path: 'Repair it, run "npx playwright install chromium", or set SUREFOOT_BROWSER to another.',
  package:
    "Delete .surefoot/browser to fetch it again, or install your system's Chromium.",
};

export async function browserVersion(
  found: FoundBrowser,
  notes = NOTES,
): Promise<string> {
  const program = found.executablePath ?? chromium.executablePath();
  const name = createHash('sha256').update(program).digest('hex').slice(0, 16);
  const noteFile = path.join(notes, `${name}.json`);

  const known = recall(noteFile);
  if (known !== undefined) return known;

  const note = await probe(found, program).catch((error: unknown) => {
    throw new SetupError(
      `The browser ${program} would not start:\n  ${causeOf(error)}\n${REMEDIES[found.source]}`,
    );
  });
  writeWhole(noteFile, JSON.stringify(note));
  return note.version;
}
