/** What the site is made from, and whether a built site is of these sources. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { listSources, readFiles } from '../kit/folder.js';

/** "files" in package.json must take in all of these. */
export const SOURCES = [
  '.github',
  'LICENSE',
  'astro.config.mjs',
  'demo-app',
  'docs',
  'eslint.config.js',
  'examples',
  'package.json',
  'playwright.config.ts',
  'public',
  'src',
  'tsconfig.json',
];

/** What packing adds. npm never packs a lockfile under its own name. */
export const PACKED_LOCKFILE = '.surefoot/packed/lockfile.json';
export const PACKED_SITE = '.surefoot/packed/site';

const STAMP = 'build.json';

/**
 * Lacks package-lock.json if the package was made with scripts turned off.
 * @param {string} root
 */
export function readSources(root) {
  const files = readFiles(
    root,
    SOURCES.flatMap((entry) => listSources(root, entry)),
  );
  const lockfile = ['package-lock.json', PACKED_LOCKFILE]
    .map((name) => path.join(root, name))
    .find((file) => existsSync(file));
  if (lockfile) files.set('package-lock.json', readFileSync(lockfile));
  return files;
}

/** @param {import('../kit/folder.js').Files} files */
export function digestSources(files) {
  const hash = createHash('sha256');
  for (const [name, content] of files) {
    hash.update(`${name}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex').slice(0, 24);
}

/** @typedef {{ sources: string, base: string }} Stamp */

/**
 * @param {string} site
 * @param {Stamp} stamp
 */
export function stampSite(site, stamp) {
  writeFileSync(path.join(site, STAMP), JSON.stringify(stamp));
}

/**
 * The site's base path, if it was built from sources with this digest.
 * @param {string} site
 * @param {string} sources
 */
export function baseIfFresh(site, sources) {
  try {
    /** @type {unknown} */
    const data = JSON.parse(readFileSync(path.join(site, STAMP), 'utf8'));
    const stamp = /** @type {Stamp} */ (data);
    return stamp.sources === sources ? stamp.base : undefined;
  } catch {
    return undefined;
  }
}
