/** Runs experiments, all in one go, and drafts a record for each. */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { ExperimentJob } from '../jobs.ts';
import type { RunContext } from './context.ts';
import type { Draft } from './draft.ts';
import { LAB_CONFIG, labProjects, variantSpecs } from './lab-projects.ts';
import { runLoadable } from './loadable.ts';
import { runPlaywright } from './playwright.ts';
import { toTestRecord } from './test-record.ts';

export async function runExperiments(
  context: RunContext,
  jobs: ExperimentJob[],
): Promise<Draft[]> {
  const outcomes = await runLoadable(jobs, variantSpecs, (batch, specs) => {
    const plan = path.join(context.scratch, 'lab.json');
    writeFileSync(plan, JSON.stringify(batch.flatMap(labProjects)));
    return runPlaywright(context, {
      config: LAB_CONFIG,
      specs,
      env: { LAB_PLAN: plan },
      record: (result) => toTestRecord(context, result),
    });
  });
  return outcomes.map(({ job, run, allSpecs, errors }) => {
    const projects = new Set(labProjects(job).map((project) => project.name));
    const isOwn = (test: { project: string }): boolean =>
      projects.has(test.project);
    const footprint = run.journal.footprint(
      variantSpecs(job),
      allSpecs,
      LAB_CONFIG,
    );
    return {
      job: job.id,
      ...footprint,
      inputs: [job.id, ...footprint.inputs],
      errors,
      planned: run.planned.filter(isOwn).map((test) => test.id),
      tests: run.tests.filter(isOwn),
    };
  });
}
