import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';

// #region setting
const file = new URL('local.env', import.meta.url);
const local = parseEnv(readFileSync(file, 'utf8'));

export function setting(name: string): string {
  const value = process.env[name] ?? local[name];
  if (!value) {
    throw new Error(`Set ${name} in the environment or in local.env.`);
  }
  return value;
}
// #endregion
