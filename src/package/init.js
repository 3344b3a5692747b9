/** `surefoot init`: writes the kit into a new or empty folder. */
import fs from 'node:fs';
import { kitContents } from '../kit/contents.js';
import { writeFiles } from '../kit/folder.js';
import { PackageError } from './error.js';
import { lockfileOf } from './lockfile.js';
import { readSources } from './sources.js';

/**
 * @param {string} root
 * @param {string} folder
 */
export function init(root, folder) {
  const stats = fs.statSync(folder, { throwIfNoEntry: false });
  if (stats && !(stats.isDirectory() && fs.readdirSync(folder).length === 0)) {
    const fault = stats.isDirectory() ? 'is not empty' : 'is a file';
    throw new PackageError(
      `"${folder}" ${fault}, so nothing was written.\nName a folder that is new or empty.`,
    );
  }
  const files = kitContents(root, lockfileOf(readSources(root)));
  writeFiles(folder, files);
  console.log(
    `Wrote the kit, ${files.size} files, into "${folder}". In that folder:

  npm test -- lessons/first-test   sets up, and runs one lesson's examples
  npm run demo                     serves the shop
  npm run grade                    lists the exercises`,
  );
}
