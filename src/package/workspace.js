/**
 * A copy of the sources in the user's cache. The package's own folder may be
 * read-only, and Node runs no TypeScript below node_modules.
 */
import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { writeFiles } from '../kit/folder.js';
import { move } from '../system/files.js';
import { lockfileOf } from './lockfile.js';
import { digestSources } from './sources.js';

function userCache() {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return path.resolve(XDG_CACHE_HOME);
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  const name = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
  return path.join(homedir(), name);
}

/**
 * Gives the folder, which appears whole or not at all.
 * @param {import('../kit/folder.js').Files} sources
 */
export function openWorkspace(sources) {
  const folder = path.join(userCache(), 'surefoot', digestSources(sources));
  if (fs.existsSync(folder)) return folder;

  const files = new Map(sources).set('package-lock.json', lockfileOf(sources));
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    writeFiles(draft, files);
    move(draft, folder);
  } catch (error) {
    // Another run may have got there first.
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
