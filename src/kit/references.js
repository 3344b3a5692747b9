/**
 * Finds the files and packages that a script names. It matches text, as there
 * is no parser before dependencies are installed; a test holds it to one.
 */
import path from 'node:path';

const SCRIPT = /\.[cm]?[jt]s$/;

/** An import, or a file that is read or run by its path. */
const FILE = /['"]([\w./-]+\.\w+)['"]/g;

const PACKAGE =
  /(?:\b(?:from|import|require|resolve)\s*\(?\s*['"]|node_modules\/)((?:@[\w.-]+\/)?[\w.-]+)/g;

/**
 * @param {string} file
 * @param {Buffer} content
 * @param {RegExp} pattern
 */
function matches(file, content, pattern) {
  if (!SCRIPT.test(file)) return [];
  return [...content.toString().matchAll(pattern)].map(([, name = '']) => name);
}

/**
 * Paths from the root. Some may be of no file.
 * @param {string} file
 * @param {Buffer} content
 */
export function namedFiles(file, content) {
  return matches(file, content, FILE).flatMap((name) => [
    path.posix.join(path.posix.dirname(file), name),
    name,
  ]);
}

/**
 * Some may be no package's name.
 * @param {string} file
 * @param {Buffer} content
 */
export function namedPackages(file, content) {
  return matches(file, content, PACKAGE);
}
