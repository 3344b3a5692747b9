import { lstatSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { SnippetError } from './error.ts';
import { nearest } from './nearest.ts';

const NOT_OURS = ['node_modules', '.git'];
const FROM_ROOT =
  'Give the path from the root of the repository, such as "examples/playwright.config.ts".';

/**
 * Finds a file of the repository by the same rules on every system, so that a
 * lesson that builds on a laptop also builds in CI. `spelt` is its path from
 * the root as the disk spells it, and `real` is where it is once links are followed.
 */
export function locate(
  root: string,
  file: string,
): { spelt: string; real: string } {
  const top = realpathSync.native(root);
  const wanted = segmentsOf(file);
  const found: string[] = [];
  let real = top;
  for (const name of wanted) {
    const entry = findEntry(real, name);
    if (entry === undefined) throw missing(file, [...found], real, wanted);
    found.push(entry);
    real = path.join(real, entry);
    if (lstatSync(real).isSymbolicLink()) real = follow(file, top, real);
  }
  const spelt = found.join('/');
  if (spelt.normalize('NFC') !== wanted.join('/').normalize('NFC')) {
    throw new SnippetError(
      file,
      1,
      `The path "${file}" is in the wrong letter case.`,
      `Write "${spelt}".`,
    );
  }
  return { spelt, real };
}

function segmentsOf(file: string): string[] {
  const refuse = (fault: string, remedy: string): SnippetError =>
    new SnippetError(file, 1, `The path "${file}" ${fault}.`, remedy);
  if (/^([/\\]|[a-z]:)/i.test(file)) throw refuse('is absolute', FROM_ROOT);
  if (file.includes('\\')) {
    throw refuse(
      'holds a backslash, which only Windows understands',
      `Write "${file.replaceAll('\\', '/')}".`,
    );
  }
  if (/\p{Cc}/u.test(file))
    throw refuse('holds a control character', FROM_ROOT);
  const segments = file.split('/').filter((name) => name && name !== '.');
  if (segments.length === 0) throw refuse('names no file', FROM_ROOT);
  if (segments.includes('..')) {
    const leaves = path.posix.normalize(file).split('/')[0] === '..';
    throw refuse(leaves ? 'leaves the repository' : 'holds ".."', FROM_ROOT);
  }
  const foreign = segments.find(isNotOurs);
  if (foreign) {
    throw refuse(`is inside ${foreign}`, "Show one of the course's own files.");
  }
  return segments;
}

function isNotOurs(name: string): boolean {
  return NOT_OURS.includes(name.toLowerCase());
}

/** The entry of `folder` called `name`, or failing that, called so in another case. */
function findEntry(folder: string, name: string): string | undefined {
  if (!lstatSync(folder).isDirectory()) return undefined;
  const exists = (entry: string): boolean =>
    lstatSync(path.join(folder, entry), { throwIfNoEntry: false }) !==
    undefined;
  // A disk that tells the cases apart has vouched for the spelling, which spares
  // listing a folder of hundreds of lessons for each of thousands of snippets.
  const upper = name.toUpperCase();
  const otherCase = upper === name ? name.toLowerCase() : upper;
  if (exists(name) && !exists(otherCase)) return name;

  const entries = readdirSync(folder);
  const composed = name.normalize('NFC');
  return (
    entries.find((entry) => entry.normalize('NFC') === composed) ??
    entries.find(
      (entry) =>
        entry.normalize('NFC').toLowerCase() === composed.toLowerCase(),
    )
  );
}

function follow(file: string, top: string, link: string): string {
  const real = realpathSync.native(link);
  const relative = path.relative(top, real);
  const segments = relative.split(path.sep);
  const outside = segments[0] === '..' || path.isAbsolute(relative);
  const foreign = segments.find(isNotOurs);
  if (!outside && foreign === undefined) return real;
  throw new SnippetError(
    file,
    1,
    outside
      ? `The path "${file}" leaves the repository through a link.`
      : `The path "${file}" leads into ${foreign ?? ''} through a link.`,
    'Put the file itself in the repository.',
  );
}

/** Mends the rest of the path one name at a time, to suggest a file that exists. */
function missing(
  file: string,
  guess: string[],
  folder: string,
  wanted: string[],
): SnippetError {
  for (const name of wanted.slice(guess.length)) {
    if (!lstatSync(folder).isDirectory()) break;
    const entries = readdirSync(folder).filter((entry) => !isNotOurs(entry));
    const entry = nearest(name, entries.sort());
    if (entry === undefined) break;
    guess.push(entry);
    folder = path.join(folder, entry);
  }
  return new SnippetError(
    file,
    1,
    `The file "${file}" does not exist.`,
    guess.length === wanted.length
      ? `Did you mean "${guess.join('/')}"?`
      : `Create it, or correct the path. ${FROM_ROOT}`,
  );
}
