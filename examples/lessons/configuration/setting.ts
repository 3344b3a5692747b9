import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseEnv } from 'node:util';
import { folder } from './folder.cjs';

// #region setting
const LOCAL_FILE = path.join(folder, 'local.env');

export function setting(name: string, file = LOCAL_FILE): string {
  const local = existsSync(file) ? parseEnv(readFileSync(file, 'utf8')) : {};
  const value = process.env[name] ?? local[name];
  if (!value) {
    throw new Error(`Set ${name} in the environment or in ${file}.`);
  }
  return value;
}
// #endregion
