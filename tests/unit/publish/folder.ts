import {
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries<string>(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content, { mode: 0o755 });
  }
}

/** A temporary folder, with a space and an accent in its path. */
export function folderWith(t, files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'sûre foot-')));
  t.after(() =>
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 }),
  );
  writeFiles(folder, files);
  return folder;
}

export const PROJECT = path.join(import.meta.dirname, '../../..');

export function linkModules(folder) {
  symlinkSync(
    path.join(PROJECT, 'node_modules'),
    path.join(folder, 'node_modules'),
    'junction',
  );
}
