/** The jobs that are due, for a caller that runs them in an order of its own. */
import { isDeepStrictEqual } from 'node:util';
import { openShelf } from './cache.ts';
import { readCourse, type Course } from './course.ts';
import type { Job } from './jobs.ts';
import { withLock } from './lock.ts';
import { stampSources, type Stamps } from './run/draft.ts';
import type { Progress } from './run/index.ts';
import { runAndStore } from './store-run.ts';
import { installedTools } from './tools.ts';

export interface Backlog {
  /** The course as it is now, and its jobs that are due and have had no turn. */
  look: () => { course: Course; due: Job[] };
  /** Runs some of the jobs that the last look gave. Judges nothing. */
  run: (jobs: Job[], onProgress: (progress: Progress) => void) => Promise<void>;
  /** The jobs that got a record, whether or not it has faults. */
  ran: ReadonlySet<string>;
}

export function openBacklog(options: {
  root: string;
  browser: string;
  signal?: AbortSignal;
}): Backlog {
  const { root, browser, signal } = options;
  const tools = { ...installedTools(root), browser };
  const tried = new Set<string>();
  const ran = new Set<string>();

  function read(stamps: Stamps) {
    const course = readCourse(root);
    const shelf = openShelf(root, course.jobs, tools);
    const due = course.jobs.filter(({ id }) => shelf.findingsOf(id).length > 0);
    return { stamps, course, due };
  }
  let plan = read(stampSources(root));

  return {
    ran,
    look() {
      // Reading the course takes a second, so it is done only after a save.
      const stamps = stampSources(root);
      if (!isDeepStrictEqual(stamps, plan.stamps)) plan = read(stamps);
      const due = plan.due.filter(({ id }) => !tried.has(id));
      return { course: plan.course, due };
    },
    async run(jobs, onProgress) {
      const label = 'Waiting for another verification to end';
      const onWait = (): void => {
        onProgress({ done: 0, total: 1, label });
      };
      const { stamps } = plan;
      const stored = await withLock({ root, signal, onWait }, () =>
        runAndStore(jobs, { root, tools, stamps, signal, onProgress }),
      );
      for (const { id } of jobs) tried.add(id);
      for (const id of stored) ran.add(id);
    },
  };
}
