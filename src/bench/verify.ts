/** Verification against bare Playwright, and against itself once cached. */
import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { planCommand } from '../grader/run/plan.ts';
import { jobsFor, readCourse } from '../verify/course.ts';
import { trialsOf } from '../verify/exercises/run.ts';
import { readWrongAnswers } from '../verify/exercises/wrong.ts';
import type { Job } from '../verify/jobs.ts';
import {
  LAB_CONFIG,
  labProjects,
  variantSpecs,
} from '../verify/run/lab-projects.ts';
import { playwrightFolder } from '../verify/tools.ts';
import { command, time, type Program, type Row } from './measure.ts';

/** The same runs, with no traces, no probes and nothing stored or judged. */
function bareRuns(root: string, jobs: Job[], scratch: string): Program[] {
  const playwright = (config: string, specs: string[]): Program => ({
    cwd: path.join(root, 'examples'),
    args: [
      path.join(playwrightFolder(root), 'cli.js'),
      'test',
      `--config=${path.join(root, config)}`,
      '--reporter=dot',
      ...new Set(specs),
    ],
  });
  const specs = jobs.filter((job) => job.kind === 'spec');
  const experiments = jobs.filter((job) => job.kind === 'experiment');
  const plan = path.join(scratch, 'lab.json');
  writeFileSync(plan, JSON.stringify(experiments.flatMap(labProjects)));
  const trials = jobs
    .filter((job) => job.kind === 'exercise')
    .flatMap(
      ({ exercise }) =>
        trialsOf(exercise, readWrongAnswers(root, exercise).answers).first,
    );
  const folder = mkdtempSync(path.join(scratch, 'grade-'));
  const grading = planCommand(trials, { root, folder });
  const args = [...grading.args, '--reporter=dot'];
  const lab = playwright(LAB_CONFIG, experiments.flatMap(variantSpecs));

  return [
    ...[...Map.groupBy(specs, (job) => job.config)].map(([config, group]) =>
      playwright(
        config,
        group.map(({ id }) => id),
      ),
    ),
    ...(experiments.length > 0
      ? [{ ...lab, env: { LAB_PLAN: plan }, mayFail: true }]
      : []),
    ...(trials.length > 0 ? [{ ...grading, args, mayFail: true }] : []),
    ...jobs
      .filter((job) => job.kind === 'command')
      .map(({ command: { npmArguments, exitCode } }) => {
        const [, script = '', , ...rest] = npmArguments;
        return { ...command(root, script, ...rest), exitCode };
      }),
  ];
}

/** `root` has no evidence yet. With no `slugs`, it measures every lesson. */
export async function* benchVerify(
  root: string,
  scratch: string,
  slugs: string[],
  signal: AbortSignal,
): AsyncGenerator<Row> {
  const course = readCourse(root);
  const jobs = slugs.length > 0 ? jobsFor(course, slugs) : course.jobs;
  const lessons = course.lessons.filter(
    ({ slug }) => slugs.length === 0 || slugs.includes(slug),
  );
  const verify = command(root, 'verify', ...slugs);
  const cold = await time(signal, verify);

  for (const { file } of lessons.slice(0, 1)) {
    appendFileSync(path.join(root, file), '\nOne more sentence.\n');
  }
  const warm = await time(signal, verify);
  yield {
    work: 'Verify after a prose edit',
    against: 'Cold verify',
    times: [warm, cold],
    target: 0.05,
  };

  yield {
    work: 'Cold verify, with traces and coverage',
    against: 'Bare Playwright on the same runs',
    times: [cold, await time(signal, ...bareRuns(root, jobs, scratch))],
    target: 1.3,
  };
}
