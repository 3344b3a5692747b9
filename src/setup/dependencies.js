/** Judges and repairs an install. Runs on a bare Node 20. */
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { SetupError } from './error.js';
import { runNpm } from './npm.js';

/**
 * @typedef {object} Locked
 * @property {string} [version]
 * @property {string} [integrity]
 * @property {boolean} [optional]
 * @property {string[]} [os]
 * @property {string[]} [cpu]
 * @property {Record<string, string>} [optionalDependencies]
 */
/** @typedef {Record<string, Locked>} Packages */
/** @typedef {'good' | 'no-lockfile' | 'incomplete' | 'outdated'} State */

const INSTALLED = 'node_modules/.package-lock.json';

/**
 * @param {string} file
 * @returns {Packages | undefined}
 */
function readPackages(file) {
  try {
    /** @type {unknown} */
    const lock = JSON.parse(readFileSync(file, 'utf8'));
    return /** @type {{ packages?: Packages }} */ (lock).packages;
  } catch {
    return undefined;
  }
}

/**
 * Whether a package has native parts for this machine, and none was installed.
 * An old Node's npm leaves them out, as does a copy from another system.
 * @param {Locked} locked
 * @param {Packages} wanted
 * @param {Packages} listed
 */
function lacksNativePart(locked, wanted, listed) {
  const ours = Object.keys(locked.optionalDependencies ?? {})
    .map((name) => `node_modules/${name}`)
    .filter((folder) => {
      const { os, cpu } = wanted[folder] ?? {};
      return os?.includes(process.platform) && cpu?.includes(process.arch);
    });
  return ours.length > 0 && !ours.some((folder) => folder in listed);
}

/**
 * Compares the lockfile with npm's own list of what it installed. npm writes
 * that list last, so an install that was cut short has none.
 * @param {string} project
 * @returns {{ state: State }}
 */
export function inspectInstall(project) {
  const wanted = readPackages(path.join(project, 'package-lock.json'));
  if (!wanted) return { state: 'no-lockfile' };

  const listed = readPackages(path.join(project, INSTALLED));
  if (!listed) return { state: 'incomplete' };

  for (const [folder, locked] of Object.entries(wanted)) {
    const found = listed[folder];
    if (folder === '' || (!found && locked.optional)) continue;
    if (
      found?.version !== locked.version ||
      found?.integrity !== locked.integrity
    ) {
      return { state: 'outdated' };
    }
    if (
      !existsSync(path.join(project, folder, 'package.json')) ||
      lacksNativePart(locked, wanted, listed)
    ) {
      return { state: 'incomplete' };
    }
  }
  return { state: 'good' };
}

/**
 * @param {string} project
 * @param {Exclude<State, 'good'>} state
 */
export async function install(project, state) {
  if (state === 'no-lockfile') {
    throw new SetupError(
      'package-lock.json is missing or damaged.\nRestore it with "git restore package-lock.json", or from the zip of the kit.',
    );
  }
  const modules = path.join(project, 'node_modules');
  if (lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new SetupError(
      'node_modules does not match package-lock.json, and it is a link, so it may serve another checkout.\nRemove the link, or run "npm ci" where it points.',
    );
  }
  console.error('Installing dependencies…');
  const code = await runNpm(
    [
      ...(state === 'outdated' ? ['install', '--no-save'] : ['ci']),
      '--include=dev',
      '--include=optional',
      // The site's packages may ask for a newer Node than this command needs.
      '--engine-strict=false',
    ],
    { cwd: project, stdio: ['ignore', process.stderr, process.stderr] },
  );
  // An npm that loses its connection can end with 0, and its work half done.
  if (code !== 0 || !existsSync(path.join(project, INSTALLED))) {
    throw new SetupError(
      'The dependencies could not be installed; npm gives the cause above.\nPut that right and run the command again. If a file is in use, first stop other Surefoot commands and close your editor.',
    );
  }
}
