/** Takes colour codes and this machine's paths out of what a run printed. */
import { realpathSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import escapeRegExp from 'escape-string-regexp';
import type { Place, RunError } from '../../evidence/record.ts';
import type { RawError } from '../recorder/events.ts';
import { playwrightFolder } from '../tools.ts';

export type Scrub = (text: string) => string;

export function createScrub(root: string): Scrub {
  const modules = path.join(playwrightFolder(root), '../..');
  const folders: [string, string][] = [
    [modules, 'node_modules/'],
    [root, ''],
    [realpathSync(tmpdir()), '<temp>/'],
    [homedir(), '~/'],
  ];
  const replacements = folders
    .filter(([folder]) => path.dirname(folder) !== folder)
    .map(([folder, name]): [RegExp, string] => {
      const spellings = [pathToFileURL(folder).href, folder].map((spelling) =>
        escapeRegExp(spelling),
      );
      // The folder must be a whole path: "/app" is not in "example.test/app".
      const whole = `(?<![\\w.:-])(?:${spellings.join('|')})(?:[\\\\/]|(?![\\w.-]))`;
      return [new RegExp(whole, 'g'), name];
    });
  return (text) =>
    replacements.reduce(
      (result, [pattern, name]) => result.replace(pattern, name),
      stripVTControlCharacters(text).replaceAll('\r\n', '\n'),
    );
}

export function fromRoot(root: string, location: string): string {
  const file = location.startsWith('file:')
    ? fileURLToPath(location)
    : location;
  return path.relative(root, file).replaceAll(path.sep, '/');
}

export function framesOf(root: string, error: RawError): Place[] {
  const folder = [pathToFileURL(root).href, root].map((spelling) =>
    escapeRegExp(spelling),
  );
  const frame = new RegExp(
    `^\\s+at .*?((?:${folder.join('|')})[\\\\/].*):(\\d+):\\d+\\)?$`,
    'gm',
  );
  const stack = [...error.stack.matchAll(frame)].map(([, file = '', line]) => ({
    file,
    line: Number(line),
  }));
  // Playwright's own reading of the stack trips over brackets in a path.
  return (stack.length > 0 || !error.location ? stack : [error.location])
    .map(({ file, line }) => ({ file: fromRoot(root, file), line }))
    .filter(({ file }) => !/^\.\.\/|node_modules\/|^src\//.test(file));
}

export function toRunError(
  root: string,
  scrub: Scrub,
  error: RawError,
): RunError {
  return {
    message: scrub(error.message).trimEnd(),
    frames: framesOf(root, error),
  };
}
