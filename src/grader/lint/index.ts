/** Reads answers for their habits, on a thread that the tests do not wait for. */
import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { HabitName } from '../habits.ts';
import type { Place } from '../result.ts';

export interface Answer {
  file: string;
  habits: HabitName[];
}

export interface Sighting extends Place {
  habit: HabitName | 'mocking';
  code: string;
  /** Why it counts, where that is not plain. */
  why?: string;
  /** The file could not be parsed, and `code` is the parser's message. */
  isUnreadable?: boolean;
}

export interface Reading {
  /** The answer's file, and the course's files that it imports. */
  files: string[];
  sightings: Sighting[];
}

export async function readAnswers(
  root: string,
  answers: Answer[],
  signal?: AbortSignal,
): Promise<Reading[]> {
  const script = path.join(
    import.meta.dirname,
    `worker${path.extname(import.meta.filename)}`,
  );
  const worker = new Worker(script, { workerData: { root, answers } });
  try {
    const [readings] = (await once(worker, 'message', { signal })) as [
      Reading[],
    ];
    return readings;
  } finally {
    void worker.terminate();
  }
}
