/** Runs jobs, and hands over their records batch by batch. */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { RunRecord, Tools } from '../../evidence/record.ts';
import { workFolder } from '../../evidence/store.ts';
import { runExercises } from '../exercises/run.ts';
import type { Job } from '../jobs.ts';
import { runCommand } from './commands.ts';
import type { RunContext, Shard } from './context.ts';
import { seal, type Draft, type Stamps } from './draft.ts';
import { runExperiments } from './experiments.ts';
import { createScrub } from './scrub.ts';
import { runSpecs } from './specs.ts';

export interface Progress {
  done: number;
  total: number;
  label: string;
}

export interface RunOptions {
  root: string;
  tools: Tools;
  /** The sources as they were before the jobs were planned from them. */
  stamps: Stamps;
  shard?: Shard;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Jobs that run in one process, and how to run them. */
type Batch = [Job[], (context: RunContext) => Promise<Draft[]>];

/** Roughly how many tests' worth of time a job takes, for the progress bar. */
function weightOf(job: Job): number {
  if (job.kind === 'exercise') return 8;
  if (job.kind !== 'experiment') return 4;
  const { cases, seeds, variants } = job.definition;
  return cases.length * seeds.length * variants.length;
}

function sum(jobs: Job[]): number {
  return jobs.reduce((total, job) => total + weightOf(job), 0);
}

/** The caller holds the lock, so any scratch folder here is a dead run's. */
function freshScratch(root: string): string {
  const folder = path.join(workFolder(root), 'runs');
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // A killed run may still be writing its last files. The next run sweeps.
  }
  mkdirSync(folder, { recursive: true });
  return mkdtempSync(path.join(folder, 'run-'));
}

export async function* runJobs(
  jobs: Job[],
  options: RunOptions,
): AsyncGenerator<RunRecord> {
  if (jobs.length === 0) return;
  const { root, tools, stamps, shard, signal } = options;
  const specs = jobs.filter((job) => job.kind === 'spec');
  const experiments = jobs.filter((job) => job.kind === 'experiment');
  const exercises = jobs.filter((job) => job.kind === 'exercise');
  const batches: Batch[] = [
    // Commands leave a core idle. They go first, while `npm test` is linting.
    ...jobs
      .filter((job) => job.kind === 'command')
      .map((job): Batch => [
        [job],
        async (context) => [await runCommand(context, job)],
      ]),
    ...[...Map.groupBy(specs, (job) => job.config)].map(
      ([config, group]): Batch => [
        group,
        (context) => runSpecs(context, config, group),
      ],
    ),
    [experiments, (context) => runExperiments(context, experiments)],
    [exercises, (context) => runExercises(context, exercises)],
  ];

  const scratch = freshScratch(root);
  const scrub = createScrub(root);
  const total = sum(jobs);
  let finished = 0;
  try {
    for (const [batch, run] of batches) {
      const onProgress = (fraction: number, label: string): void => {
        const done = Math.floor(finished + Math.min(1, fraction) * sum(batch));
        options.onProgress?.({ done, total, label });
      };
      const context = {
        root,
        tools,
        scratch,
        scrub,
        shard,
        signal,
        onProgress,
      };
      yield* seal(root, tools, await run(context), stamps);
      finished += sum(batch);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
