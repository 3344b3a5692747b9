/** Watches source folders, and runs a task when they have settled. */
import { existsSync, watch } from 'node:fs';
import path from 'node:path';

/** What test runs and editors leave among the sources. */
const NOISE =
  /(^|[\\/])(node_modules|test-results|playwright-report|blob-report|\.DS_Store)($|[\\/])|(~|\.sw[px]|\.tmp)$/;

export function watchSources(
  root: string,
  folders: string[],
  signal: AbortSignal,
  onChange: (file: string) => void,
): void {
  for (const folder of folders) {
    const top = path.join(root, folder);
    if (!existsSync(top)) continue;
    watch(top, { recursive: true, signal }, (_event, name) => {
      if (!NOISE.test(name ?? '')) onChange(path.join(folder, name ?? ''));
    }).on('error', (error: NodeJS.ErrnoException) => {
      // A folder may vanish while the watcher is still looking into it.
      if (error.code === 'ENOENT') return;
      console.error(`Cannot watch ${folder}: ${error.message}`);
    });
  }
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
