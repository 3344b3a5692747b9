import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { folder } from './folder.cjs';

// #region paths
export const AUTH = path.join(folder, '.auth');
export const CUSTOMER_STATE = path.join(AUTH, 'customer.json');
export const ADMIN_STATE = path.join(AUTH, 'admin.json');
// #endregion

/** A state is as good as a password. Git and npm both obey this file. */
export function makeAuthFolder(): void {
  mkdirSync(AUTH, { recursive: true });
  writeFileSync(path.join(AUTH, '.gitignore'), '*\n');
}
