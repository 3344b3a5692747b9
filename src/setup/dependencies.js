/** Judges an install. Runs on a bare Node 20, before anything is installed. */
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** @typedef {{ version?: string, integrity?: string, optional?: boolean }} Locked */

/**
 * @param {string} file
 * @returns {Record<string, Locked> | undefined}
 */
function readPackages(file) {
  try {
    /** @type {unknown} */
    const lock = JSON.parse(readFileSync(file, 'utf8'));
    return /** @type {{ packages?: Record<string, Locked> }} */ (lock).packages;
  } catch {
    return undefined;
  }
}

/**
 * The Node that is installed with the project.
 * @param {string} project
 */
export function projectNode(project) {
  return ['node.exe', 'node']
    .map((name) => path.join(project, 'node_modules/node/bin', name))
    .find((file) => existsSync(file));
}

/**
 * Compares the lockfile with npm's own list of what it installed. npm writes
 * that list last, so an install that was cut short has none.
 * @param {string} project
 * @returns {{ state: 'good', node: string | undefined }
 *   | { state: 'no-lockfile' | 'incomplete' | 'outdated' }}
 */
export function inspectInstall(project) {
  const wanted = readPackages(path.join(project, 'package-lock.json'));
  if (!wanted) return { state: 'no-lockfile' };

  const listed = readPackages(
    path.join(project, 'node_modules/.package-lock.json'),
  );
  if (!listed || !projectNode(project)) return { state: 'incomplete' };

  for (const [folder, locked] of Object.entries(wanted)) {
    const found = listed[folder];
    if (folder === '' || (!found && locked.optional)) continue;
    if (
      found?.version !== locked.version ||
      found?.integrity !== locked.integrity
    ) {
      return { state: 'outdated' };
    }
    if (!existsSync(path.join(project, folder, 'package.json'))) {
      return { state: 'incomplete' };
    }
  }
  return { state: 'good', node: wanted['node_modules/node']?.version };
}
