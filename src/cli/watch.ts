/** Watches source folders, and runs a task when they have settled. */
import { lstatSync, readdirSync, watch, type FSWatcher } from 'node:fs';
import path from 'node:path';

/** What test runs and editors leave among the sources. */
const NOISE =
  /(^|[\\/])(node_modules|test-results|playwright-report|blob-report|\.auth|\.DS_Store)($|[\\/])|(~|\.sw[px]|\.tmp)$/;

// On Linux, Node's recursive watch follows files, and so loses one that an
// editor saves by renaming. There, each folder is watched for itself.
const recursive = process.platform !== 'linux';

export function watchSources(
  root: string,
  folders: string[],
  signal: AbortSignal,
  onChange: (file: string) => void,
): void {
  const watchers = new Map<string, FSWatcher>();
  signal.addEventListener('abort', () => {
    for (const watcher of watchers.values()) watcher.close();
  });

  function complain(error: unknown): void {
    // Not a folder, or one that vanished before it could be looked into.
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return;
    console.error(`Some edits may go unnoticed: ${message}`);
  }

  function follow(folder: string): void {
    watchers.get(folder)?.close();
    watchers.delete(folder);
    const place = path.join(root, folder);
    try {
      if (NOISE.test(folder) || !lstatSync(place).isDirectory()) return;
      const watcher = watch(place, { recursive }, (event, name) => {
        const file = path.join(folder, name ?? '');
        if (NOISE.test(file)) return;
        if (!recursive && event === 'rename') follow(file);
        onChange(file);
      });
      watchers.set(folder, watcher.on('error', complain));
      for (const name of recursive ? [] : readdirSync(place)) {
        follow(path.join(folder, name));
      }
    } catch (error) {
      complain(error);
    }
  }

  if (!signal.aborted) folders.forEach(follow);
}

/**
 * Gives a function that asks for the task to be run. A burst of requests makes
 * one run, and requests that come during a run make one more after it.
 */
export function coalesce(task: () => Promise<void>, quietMs = 200): () => void {
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();
  let queued = false;

  function enqueue(): void {
    if (queued) return;
    queued = true;
    queue = queue.then(() => {
      queued = false;
      return task();
    });
  }

  return () => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, quietMs);
  };
}
