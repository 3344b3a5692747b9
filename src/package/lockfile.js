/** The lockfile, also for a package that was made with scripts turned off. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { npmCommand } from '../setup/npm.js';
import { PackageError } from './error.js';

/** @param {import('../kit/folder.js').Files} sources */
export function lockfileOf(sources) {
  const packed = sources.get('package-lock.json');
  if (packed) return packed;

  console.error(
    'This package has no lockfile, as npm did not run its scripts. Choosing versions afresh; they may be newer than those that the course was proven with…',
  );
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'surefoot-lock-'));
  try {
    const manifest = sources.get('package.json') ?? '';
    fs.writeFileSync(path.join(folder, 'package.json'), manifest);
    const [command, args] = npmCommand([
      'install',
      '--package-lock-only',
      '--package-lock',
      '--omit-lockfile-registry-resolved',
      '--ignore-scripts',
      '--no-audit',
      '--engine-strict=false',
      '--loglevel=error',
    ]);
    const { status } = spawnSync(command, args, {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    if (status !== 0) {
      throw new PackageError(
        'npm could not choose the versions.\nPut right the cause above, or install Surefoot from a tarball made by "npm pack".',
      );
    }
    return fs.readFileSync(path.join(folder, 'package-lock.json'));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
