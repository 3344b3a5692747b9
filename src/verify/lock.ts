/** Lets one process at a time work on a checkout's evidence. */
import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { setTimeout } from 'node:timers/promises';
import { workFolder } from '../evidence/store.ts';

const SQLITE_BUSY = 5;
const SQLITE_NOT_A_DATABASE = 26;

// SQLite's lock is the operating system's, so it ends with its holder, however
// that ends. A lock file with a process id in it can be left behind.
function tryLock(file: string): DatabaseSync | undefined {
  const database = new DatabaseSync(file);
  try {
    // Otherwise SQLite leaves a journal beside the file. Node refuses OFF.
    database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return database;
  } catch (error) {
    database.close();
    const { errcode } = error as { errcode?: number };
    if (errcode === SQLITE_NOT_A_DATABASE) rmSync(file, { force: true });
    else if (errcode !== SQLITE_BUSY) throw error;
    return undefined;
  }
}

export async function withLock<T>(
  options: { root: string; signal?: AbortSignal; onWait?: () => void },
  work: () => T | Promise<T>,
): Promise<T> {
  mkdirSync(workFolder(options.root), { recursive: true });
  const file = path.join(workFolder(options.root), 'evidence.lock');
  let lock = tryLock(file);
  if (!lock) options.onWait?.();
  while (!lock) {
    await setTimeout(100);
    options.signal?.throwIfAborted();
    lock = tryLock(file);
  }
  try {
    return await work();
  } finally {
    lock.close();
  }
}
