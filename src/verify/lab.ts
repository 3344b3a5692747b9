/** Repeats one run of an experiment, for a person to watch. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { SnippetError } from '../snippets/index.ts';
import { startNode } from '../system/process.ts';
import { VerifyError } from './error.ts';
import { readExperiment } from './experiment.ts';
import type { ExperimentJob } from './jobs.ts';
import { LAB_CONFIG, labProjects } from './run/lab-projects.ts';
import { playwrightFolder } from './tools.ts';

export interface RunChoice {
  root: string;
  file: string;
  variant: string;
  case: string;
  seed: number;
  playwrightArgs: string[];
  signal?: AbortSignal;
}

function choose<T extends { name: string }>(
  what: string,
  name: string,
  options: T[],
): T {
  const chosen = options.find((option) => option.name === name);
  if (chosen) return chosen;
  const names = options.map((option) => `"${option.name}"`).join(', ');
  throw new VerifyError(`There is no ${what} "${name}". Choose from ${names}.`);
}

function read(root: string, file: string): ExperimentJob {
  try {
    const job = readExperiment(root, file);
    if (!Array.isArray(job)) return job;
    const lines = job.map(({ line, cause }) => `${file}:${line}: ${cause}`);
    throw new VerifyError(lines.join('\n'));
  } catch (error) {
    if (error instanceof SnippetError) throw new VerifyError(error.message);
    throw error;
  }
}

/** Gives 0 when the run passed. */
export async function replayRun(choice: RunChoice): Promise<number> {
  const { root, file, seed } = choice;
  const job = read(root, file);
  const definition = {
    ...job.definition,
    seeds: [seed],
    cases: [choose('case', choice.case, job.definition.cases)],
    variants: [choose('variant', choice.variant, job.definition.variants)],
  };
  const projects = labProjects({ ...job, definition });
  console.log(`Conditions: ${projects[0]?.conditions ?? ''}`);

  const folder = mkdtempSync(path.join(tmpdir(), 'surefoot-lab-'));
  const plan = path.join(folder, 'plan.json');
  writeFileSync(plan, JSON.stringify(projects));
  try {
    return await startNode(
      [
        path.join(playwrightFolder(root), 'cli.js'),
        'test',
        `--config=${path.join(root, LAB_CONFIG)}`,
        `--reporter=${path.join(import.meta.dirname, 'lab-reporter.ts')}`,
        ...choice.playwrightArgs,
      ],
      {
        cwd: path.join(root, 'examples'),
        env: { ...process.env, LAB_PLAN: plan },
        stdio: 'inherit',
        signal: choice.signal,
      },
    ).ended;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
