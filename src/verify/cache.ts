/** The stored records that still speak for the code as it is now. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { changedInputs, createDigester } from '../evidence/inputs.ts';
import type { RunRecord, Tools } from '../evidence/record.ts';
import {
  assetPath,
  isAssetIntact,
  readRecord,
  recordPath,
} from '../evidence/store.ts';
import { slugOf } from './course.ts';
import type { Finding } from './finding.ts';
import type { Job } from './jobs.ts';
import { faultsOf } from './judge/records.ts';
import type { ReadLines } from './judge/tests.ts';

export interface Shelf {
  /** The job's record, if it is fresh, whether or not it has faults. */
  recordOf: (job: string) => RunRecord | undefined;
  /** The faults in the job's record, or that it has no fresh one. */
  findingsOf: (job: string) => Finding[];
  /** The findings of jobs with no fresh record, that may have used the file. */
  staleUsersOf: (file: string) => Finding[];
  readLines: ReadLines;
}

export function assetsOf(record: RunRecord): string[] {
  return record.tests.flatMap(({ attachments, replay }) => [
    ...attachments.map(({ asset }) => asset),
    ...(replay?.steps.flatMap(({ picture }) => picture ?? []) ?? []),
    ...(replay ? [replay.trace] : []),
  ]);
}

/** A guess about a job that has never run: a lesson's files are its own. */
function mayUse(job: string, file: string): boolean {
  const owner = slugOf(file);
  return owner ? owner === slugOf(job) : job.endsWith('.spec.ts');
}

/** With `browser` left out, a record made on any browser will do. */
export type WantedTools = Omit<Tools, 'browser'> & { browser?: string };

export function openShelf(
  root: string,
  jobs: Job[],
  tools: WantedTools,
): Shelf {
  const digestOf = createDigester(root);
  const intact = new Map<string, boolean>();
  const isIntact = (asset: string): boolean => {
    if (!intact.has(asset)) intact.set(asset, isAssetIntact(root, asset));
    return intact.get(asset) === true;
  };
  const readLines: ReadLines = (file) =>
    readFileSync(path.join(root, file), 'utf8').split(/\r\n?|\n/);

  function whyStale(record: RunRecord | undefined): string | undefined {
    if (!record) return 'There is no evidence that this was run.';
    const [changed] = changedInputs(record.inputs, digestOf);
    if (changed) {
      const name = changed.replace(/\*+$/, '');
      return `The evidence is older than the code: ${name} has changed.`;
    }
    const sameTools = Object.entries(tools).every(
      ([tool, version]) => record.tools[tool as keyof Tools] === version,
    );
    if (!sameTools) return 'The evidence was made with other tools.';
    if (!assetsOf(record).every(isIntact)) return 'The evidence is damaged.';
    return undefined;
  }

  const fresh = new Map<string, RunRecord>();
  const stale = new Map<string, RunRecord | undefined>();
  const findings = new Map<string, Finding[]>();
  for (const job of jobs) {
    const record = readRecord(root, job.id);
    const cause = whyStale(record);
    if (record && !cause) {
      fresh.set(job.id, record);
      findings.set(job.id, faultsOf(job, record, readLines));
      continue;
    }
    if (job.kind === 'spec' || job.kind === 'command') {
      stale.set(job.id, record);
    }
    const place =
      job.kind === 'command'
        ? { file: job.file, line: job.command.line }
        : { file: job.id, line: 1 };
    const remedy = 'Run `npm run verify`.';
    findings.set(job.id, [{ ...place, cause: cause ?? '', remedy }]);
  }

  const findingsOf = (job: string): Finding[] => findings.get(job) ?? [];
  return {
    readLines,
    findingsOf,
    recordOf: (job) => fresh.get(job),
    staleUsersOf: (file) =>
      [...stale]
        .filter(([job, record]) =>
          record ? file in record.inputs : mayUse(job, file),
        )
        .slice(0, 1)
        .flatMap(([job]) => findingsOf(job)),
  };
}

function sweepFolder(folder: string, keep: Set<string>): void {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return;
  }
  for (const file of names.map((name) => path.join(folder, name))) {
    if (!keep.has(file)) rmSync(file, { force: true, recursive: true });
  }
}

/** Deletes records of jobs that are gone, and assets that no record names. */
export function sweep(root: string, jobs: Job[]): void {
  const assets = jobs
    .flatMap((job) => readRecord(root, job.id) ?? [])
    .flatMap(assetsOf);
  sweepFolder(
    path.dirname(recordPath(root, '')),
    new Set(jobs.map((job) => recordPath(root, job.id))),
  );
  sweepFolder(
    path.dirname(assetPath(root, 'any')),
    new Set(assets.map((asset) => assetPath(root, asset))),
  );
}
