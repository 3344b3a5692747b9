/** The kit as a download. The same sources give the same bytes. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { kitContents } from './contents.js';

export const KIT_NAME = 'surefoot-kit';

export function zipKit(root: string): Uint8Array<ArrayBuffer> {
  const lockfile = readFileSync(path.join(root, 'package-lock.json'));
  const entries = [...kitContents(root, lockfile)].map(
    ([name, content]) => [`${KIT_NAME}/${name}`, content] as const,
  );
  // A zip holds local times, so this date is the same in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  return new Uint8Array(
    zipSync(Object.fromEntries(entries), { mtime, level: 1 }),
  );
}
