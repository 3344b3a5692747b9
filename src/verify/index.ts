/** Runs what the lessons need, and holds the lessons against the evidence. */
import { rmSync } from 'node:fs';
import path from 'node:path';
import type { RunRecord } from '../evidence/record.ts';
import { workFolder } from '../evidence/store.ts';
import { nearest } from '../snippets/index.ts';
import { openShelf, sweep } from './cache.ts';
import { jobsFor, readCourse, slugOf, type Course } from './course.ts';
import { VerifyError } from './error.ts';
import type { Job } from './jobs.ts';
import { withLock } from './lock.ts';
import type { Shard } from './run/context.ts';
import { stampSources } from './run/draft.ts';
import { runJobs, type Progress } from './run/index.ts';
import { joinShards, shardFolder, writeShard } from './shards.ts';
import { runAndStore } from './store-run.ts';
import { installedTools } from './tools.ts';
import { conclude, emptyVerdict, type Verdict } from './verdict.ts';

export { VerifyError };
export type { Progress, Verdict };

export interface VerifyOptions {
  root: string;
  /** The browser's name and version, on which all evidence depends. */
  browser: string;
  slugs?: string[];
  force?: boolean;
  /** Jobs that the caller has just run. One that failed gets no second try. */
  alreadyRan?: ReadonlySet<string>;
  shard?: Shard;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** How often to start over because files were saved during the run. */
const ROUNDS = 3;

function selectJobs(course: Course, slugs: string[] | undefined): Job[] {
  if (!slugs) return course.jobs;
  const known = [
    ...course.lessons.map(({ slug }) => slug),
    ...course.exhibits.map(({ lesson }) => lesson.slug),
    ...course.findings.flatMap(({ lesson }) => lesson?.slug ?? []),
  ];
  for (const slug of slugs.filter((one) => !known.includes(one))) {
    const guess = nearest(slug, known);
    throw new VerifyError(
      `There is no lesson "${slug}". ` +
        (guess
          ? `Did you mean "${guess}"?`
          : `Choose from ${[...new Set(known)].join(', ')}.`),
    );
  }
  return jobsFor(course, slugs);
}

async function verifyShard(
  options: VerifyOptions,
  shard: Shard,
): Promise<Verdict> {
  const { root, browser, force } = options;
  const tools = { ...installedTools(root), browser };
  rmSync(shardFolder(root, shard), { recursive: true, force: true });
  const stamps = stampSources(root);
  const all = readCourse(root).jobs;
  const shelf = openShelf(root, all, tools);
  const isDue = (job: Job): boolean =>
    force === true || shelf.findingsOf(job.id).length > 0;
  // Playwright shares out the tests. The rest are dealt like cards.
  const dealt = all.filter(
    ({ kind }) => kind === 'command' || kind === 'exercise',
  );
  const isOurs = (job: Job): boolean =>
    !dealt.includes(job) ||
    dealt.indexOf(job) % shard.total === shard.index - 1;

  const due = all.filter((job) => isDue(job) && isOurs(job));
  const ran: RunRecord[] = await Array.fromAsync(
    runJobs(due, { ...options, tools, stamps }),
  );
  if (ran.length < due.length) {
    throw new VerifyError('Files were saved during the run. Run it again.');
  }
  const reused = all.flatMap((job) =>
    isDue(job) ? [] : (shelf.recordOf(job.id) ?? []),
  );
  writeShard(root, shard, tools, { ran, reused });
  return {
    ...emptyVerdict(),
    tests: ran.reduce((sum, record) => sum + record.tests.length, 0),
    jobs: { ran: ran.length, reused: reused.length },
  };
}

async function verifyWhole(options: VerifyOptions): Promise<Verdict> {
  const { root, browser, force } = options;
  const slugs = options.slugs?.length ? options.slugs : undefined;
  const tools = { ...installedTools(root), browser };
  const ran = new Set(options.alreadyRan);
  let allSpecs = false;

  if (force) {
    const compiled = path.join(workFolder(root), 'compiled');
    rmSync(compiled, { recursive: true, force: true });
  }
  for (let round = 1; ; round++) {
    const stamps = stampSources(root);
    const course = readCourse(root);
    const selected = selectJobs(course, slugs);
    const jobs = course.jobs.filter(
      (job) => (allSpecs && job.kind === 'spec') || selected.includes(job),
    );
    let shelf = openShelf(root, course.jobs, tools);
    const due = jobs.filter(({ id }) =>
      ran.has(id)
        ? !shelf.recordOf(id)
        : force === true || shelf.findingsOf(id).length > 0,
    );

    if (due.length > 0) {
      const stored = await runAndStore(due, { ...options, tools, stamps });
      for (const id of stored) ran.add(id);
      shelf = openShelf(root, course.jobs, tools);
    }
    if (due.length > 0 || ran.size > 0) sweep(root, course.jobs);

    const ids = jobs.map(({ id }) => id);
    const scope = { slugs, jobs: ids, ran: ran.size };
    const verdict = conclude(root, course, shelf, tools, scope);
    // Shared code that a lesson shows may be run by another lesson's tests.
    const widen: boolean =
      slugs !== undefined &&
      !allSpecs &&
      verdict.findings.some(({ lesson }) =>
        course.exhibits.some(
          (exhibit) =>
            exhibit.kind === 'snippet' &&
            !exhibit.file.endsWith('.spec.ts') &&
            slugOf(exhibit.file) !== lesson?.slug &&
            exhibit.lesson === lesson,
        ),
      );
    const isSettled = ids.every((id) => shelf.recordOf(id));
    if ((isSettled && !widen) || round === ROUNDS) return verdict;
    allSpecs ||= widen;
  }
}

export function verify(options: VerifyOptions): Promise<Verdict> {
  const { shard, onProgress } = options;
  const label = 'Waiting for another verification to end';
  const onWait = (): void => onProgress?.({ done: 0, total: 1, label });
  return withLock({ ...options, onWait }, () =>
    shard ? verifyShard(options, shard) : verifyWhole(options),
  );
}

/** Runs nothing: missing or stale evidence is a finding. */
export function review(options: {
  root: string;
  signal?: AbortSignal;
}): Promise<Verdict> {
  const { root } = options;
  return withLock(options, () => {
    const tools = installedTools(root);
    const course = readCourse(root);
    return conclude(root, course, openShelf(root, course.jobs, tools), tools);
  });
}

export function mergeShards(options: {
  root: string;
  folder: string;
}): Promise<Verdict> {
  const { root, folder } = options;
  return withLock(options, () => {
    const installed = installedTools(root);
    const { ran, browser } = joinShards(
      root,
      path.resolve(root, folder),
      installed,
    );
    const tools = { ...installed, browser };
    const course = readCourse(root);
    sweep(root, course.jobs);
    const shelf = openShelf(root, course.jobs, tools);
    return conclude(root, course, shelf, tools, { ran });
  });
}
