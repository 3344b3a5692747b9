/** Runs jobs, and stores each record as soon as its process has ended. */
import { rmSync } from 'node:fs';
import { recordPath, writeRecord } from '../evidence/store.ts';
import type { Job } from './jobs.ts';
import { runJobs, type RunOptions } from './run/index.ts';

/** Gives the jobs that now have a record. The caller holds the lock. */
export async function runAndStore(
  jobs: Job[],
  options: RunOptions,
): Promise<string[]> {
  const { root } = options;
  const stored: string[] = [];
  // If the run breaks off, what it was meant to replace must not stand.
  for (const { id } of jobs) rmSync(recordPath(root, id), { force: true });
  for await (const record of runJobs(jobs, options)) {
    writeRecord(root, record);
    stored.push(record.job);
  }
  return stored;
}
