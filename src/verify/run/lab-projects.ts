/** Each case of an experiment, at each seed, is one Playwright project. */
import path from 'node:path';
import escapeRegExp from 'escape-string-regexp';
import type { Experiment } from '../../evidence/experiment.ts';
import type { ExperimentJob } from '../jobs.ts';

export const LAB_CONFIG = 'examples/lab.config.ts';

export type Variant = Experiment['variants'][number];

/** What examples/lab.config.ts reads from the file named by LAB_PLAN. */
export interface LabProject {
  name: string;
  conditions: string;
  use: Record<string, unknown>;
  /** Patterns for the paths of spec files, and for full test titles. */
  files: string[];
  titles: string[];
}

export function specOf(job: ExperimentJob, variant: Variant): string {
  return path.posix.join(path.posix.dirname(job.id), variant.file);
}

export function variantSpecs(job: ExperimentJob): string[] {
  return job.definition.variants.map((variant) => specOf(job, variant));
}

export function projectName(
  job: ExperimentJob,
  caseName: string,
  seed: number,
): string {
  return `${job.id}, ${caseName}, seed ${seed}`;
}

function pathPattern(file: string): string {
  const names = file.split('/').slice(1);
  return names.map((name) => escapeRegExp(name)).join('[\\\\/]');
}

export function labProjects(job: ExperimentJob): LabProject[] {
  const { cases, seeds, variants } = job.definition;
  const files = variantSpecs(job).map((spec) => `${pathPattern(spec)}$`);
  // A full title is the project, the file, any groups, the title and its tags.
  const titles = variants.map((variant) => {
    const title = variant.test ? `${escapeRegExp(variant.test)}( @\\S+)*$` : '';
    return ` ${pathPattern(specOf(job, variant))} (.* )?${title}`;
  });
  return cases.flatMap(({ name, conditions, use = {} }) =>
    seeds.map((seed) => ({
      name: projectName(job, name, seed),
      conditions: [conditions, `seed=${seed}`].filter(Boolean).join(', '),
      use,
      files,
      titles,
    })),
  );
}
