/**
 * What the kit holds. This is plain JavaScript and imports no package, as
 * `surefoot init` runs it below node_modules on a bare Node 20.
 */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pristineExercises } from './exercises.js';
import { listSources, readFiles } from './folder.js';
import { pruneLockfile } from './lockfile.js';
import { kitManifest, readManifest, SCRIPTS } from './manifest.js';
import { namedFiles } from './references.js';

/** @typedef {import('./folder.js').Files} Files */

const TAKEN_WHOLE = [
  'LICENSE',
  'demo-app',
  'docs/exercises.md',
  'docs/shop.md',
  'examples',
  'playwright.config.ts',
  'src/cli/launch.js',
  'src/grader',
];

/** Stored under other names, so that no tool applies them to the project. */
const OWN_FILES = {
  '.gitignore': 'gitignore',
  '.npmrc': 'npmrc',
  'README.md': 'README.md',
  'eslint.config.js': 'eslint.js',
  'tsconfig.json': 'typescript.json',
};

/** The command line names every command, but loads only the one that it runs. */
function isOtherCommand(/** @type {string} */ file) {
  const name = /^src\/cli\/commands\/(.+)\.ts$/.exec(file)?.[1];
  return name !== undefined && !Object.values(SCRIPTS).includes(name);
}

/**
 * Adds whatever under src/ the files name, and whatever that names in turn.
 * @param {string} root
 * @param {Files} files
 */
function addNamedSources(root, files) {
  const sources = new Set(
    listSources(root, 'src').filter((file) => !isOtherCommand(file)),
  );
  for (const [file, content] of files) {
    // A lesson's files may mention src/, but never import from it.
    if (!sources.has(file)) continue;
    for (const named of namedFiles(file, content)) {
      if (!sources.has(named) || files.has(named)) continue;
      files.set(named, readFileSync(path.join(root, named)));
    }
  }
}

const json = (/** @type {object} */ data) =>
  Buffer.from(`${JSON.stringify(data, undefined, 2)}\n`);

/**
 * The kit's files, sorted by name.
 * @param {string} root
 * @param {Buffer} lockfile The project's.
 * @returns {Files}
 */
export function kitContents(root, lockfile) {
  const names = TAKEN_WHOLE.flatMap((entry) => listSources(root, entry));
  const files = pristineExercises(readFiles(root, names));
  addNamedSources(root, files);
  for (const [name, stored] of Object.entries(OWN_FILES)) {
    files.set(name, readFileSync(path.join(root, 'src/kit/own', stored)));
  }

  const manifest = kitManifest(readManifest(root), files);
  /** @type {unknown} */
  const locked = JSON.parse(lockfile.toString());
  const pruned = pruneLockfile(
    /** @type {import('./lockfile.js').Lockfile} */ (locked),
    manifest,
  );
  files.set('package.json', json(manifest));
  files.set('package-lock.json', json(pruned));
  return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
}
