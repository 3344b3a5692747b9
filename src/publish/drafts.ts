/**
 * A site is built in a draft folder and then renamed into place, so `dist/`
 * is always a whole site. A draft is named after the process that owns it.
 */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
} from 'node:fs';
import path from 'node:path';
import { workFolder } from '../evidence/store.ts';
import { move } from '../system/files.js';

const draftsFolder = (root: string) => path.join(workFolder(root), 'builds');

/** Holds the last good site between the two renames of a swap. */
const PREVIOUS = 'previous';

export function createDraft(root: string): string {
  mkdirSync(draftsFolder(root), { recursive: true });
  return mkdtempSync(path.join(draftsFolder(root), `${process.pid}-`));
}

export function removeDraft(draft: string): void {
  rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Clears up after killed builds, restoring a site caught in mid-swap. */
export function recoverDrafts(root: string): void {
  const folder = draftsFolder(root);
  if (!existsSync(folder)) return;
  const dist = path.join(root, 'dist');
  for (const name of readdirSync(folder)) {
    if (isRunning(Number.parseInt(name))) continue;
    const previous = path.join(folder, name, PREVIOUS);
    if (existsSync(previous) && !existsSync(dist)) move(previous, dist);
    removeDraft(path.join(folder, name));
  }
}

export function swapIntoDist(root: string, draft: string, site: string): void {
  const dist = path.join(root, 'dist');
  if (!existsSync(dist)) {
    move(site, dist);
    return;
  }
  const previous = path.join(draft, PREVIOUS);
  move(dist, previous);
  try {
    move(site, dist);
  } catch (error) {
    if (!existsSync(dist)) move(previous, dist);
    throw error;
  }
  // A half-deleted site must never be taken for one to restore.
  move(previous, path.join(draft, 'retired'));
}
