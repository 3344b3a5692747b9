/** Reads and writes sets of files, named by their paths with forward slashes. */
import fs from 'node:fs';
import path from 'node:path';

/** @typedef {Map<string, Buffer>} Files */

/** What runs and editors leave behind, and what npm keeps out of a package. */
const NOT_SOURCE =
  /^(node_modules|test-results|playwright-report|blob-report|\.auth|\.surefoot|\.git|\.gitignore|\.npmrc|\.DS_Store|\._.*|\..*\.swp|.*\.orig)$/;

/**
 * The source files at or under `entry`, sorted. Links are left out, as they
 * may lead to anything on the machine.
 * @param {string} root
 * @param {string} entry
 * @returns {string[]}
 */
export function listSources(root, entry) {
  const place = path.join(root, entry);
  const stats = fs.lstatSync(place, { throwIfNoEntry: false });
  if (stats?.isFile()) return [entry];
  if (!stats?.isDirectory()) return [];
  return fs
    .readdirSync(place)
    .filter((name) => !NOT_SOURCE.test(name))
    .sort()
    .flatMap((name) => listSources(root, `${entry}/${name}`));
}

/**
 * @param {string} root
 * @param {string[]} names
 * @returns {Files}
 */
export function readFiles(root, names) {
  return new Map(
    names.map((name) => [name, fs.readFileSync(path.join(root, name))]),
  );
}

/**
 * Throws rather than replace a file.
 * @param {string} folder
 * @param {Files} files
 */
export function writeFiles(folder, files) {
  for (const [name, content] of files) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content, { flag: 'wx' });
  }
}
