/**
 * Decides what `npm start` does next. A record is made only when its process
 * ends, so a batch is never interrupted; it is kept short instead.
 */
import type { Job } from '../../verify/jobs.ts';

export type Step = { do: 'run'; jobs: Job[] } | { do: 'build' };

export interface Situation {
  /** In reading order. */
  due: Job[];
  /** The jobs that have run since the site was last built. */
  unshown: ReadonlySet<string>;
  /** For each page that is wanted, the most urgent first, the jobs it needs. */
  wanted: ReadonlySet<string>[];
}

/**
 * How long a reader should have to wait for a turn, in units of `costOf`. Each
 * batch starts Playwright, a shop and browsers, so shorter ones cost in total.
 */
export const BATCH_COST = 15;

/** A guess at a job's time, in about seconds of a machine with two cores. */
export function costOf(jobs: Job[]): number {
  return jobs.reduce((sum, job) => {
    if (job.kind === 'spec') return sum + 1;
    if (job.kind === 'command') return sum + 3;
    if (job.kind === 'exercise') return sum + 5;
    const { cases, seeds, variants } = job.definition;
    return sum + Math.ceil((cases.length * seeds.length * variants.length) / 3);
  }, 0);
}

function processOf(job: Job): string {
  if (job.kind === 'spec') return job.config;
  return job.kind === 'command' ? job.id : job.kind;
}

/** The first job, and as many others as can share its process and its turn. */
function batchOf(first: Job, others: Job[]): Step {
  const jobs = [first];
  for (const job of others) {
    const fits = costOf([...jobs, job]) <= BATCH_COST;
    if (fits && processOf(job) === processOf(first)) jobs.push(job);
  }
  return { do: 'run', jobs };
}

/** Gives nothing when all has run. Builds only for a page that is wanted. */
export function nextStep({
  due,
  unshown,
  wanted,
}: Situation): Step | undefined {
  for (const needs of wanted) {
    const [first, ...others] = due.filter(({ id }) => needs.has(id));
    if (first) return batchOf(first, others);
    if (!needs.isDisjointFrom(unshown)) return { do: 'build' };
  }
  const [first, ...others] = due;
  return first && batchOf(first, others);
}
