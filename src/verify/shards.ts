/** One verification, split over several machines and joined again. */
import { cpSync, globSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { createDigester, digest } from '../evidence/inputs.ts';
import {
  recordSchema,
  toolsSchema,
  type Reached,
  type RunRecord,
  type Tools,
} from '../evidence/record.ts';
import {
  assetPath,
  readJson,
  workFolder,
  writeAsset,
  writeJson,
  writeRecord,
} from '../evidence/store.ts';
import { assetsOf, type WantedTools } from './cache.ts';
import { VerifyError } from './error.ts';
import { isComplete } from './judge/records.ts';
import type { Shard } from './run/context.ts';
import { SHARED_INPUTS } from './run/draft.ts';

const SHARD_VERSION = 1;

const shardSchema = z.object({
  version: z.literal(SHARD_VERSION),
  index: z.number(),
  total: z.number(),
  code: z.string(),
  tools: toolsSchema,
  /** Whole records that it had in its cache, and its share of the others. */
  reused: z.array(recordSchema),
  ran: z.array(recordSchema),
});
type ShardFile = z.infer<typeof shardSchema>;

function codeDigest(root: string, tools: WantedTools): string {
  const inputs = ['examples/**', ...SHARED_INPUTS].map(createDigester(root));
  return digest([...inputs, tools.playwright, tools.recorder].join());
}

export function shardFolder(root: string, { index, total }: Shard): string {
  return path.join(workFolder(root), 'shards', `shard-${index}-of-${total}`);
}

export function writeShard(
  root: string,
  shard: Shard,
  tools: Tools,
  records: Pick<ShardFile, 'reused' | 'ran'>,
): void {
  const folder = shardFolder(root, shard);
  rmSync(folder, { recursive: true, force: true });
  const all = [...records.reused, ...records.ran];
  for (const asset of new Set(all.flatMap(assetsOf))) {
    cpSync(assetPath(root, asset), path.join(folder, 'assets', asset));
  }
  const code = codeDigest(root, tools);
  const file: ShardFile = {
    version: SHARD_VERSION,
    ...shard,
    code,
    tools,
    ...records,
  };
  // Last, so that a shard that was cut short counts as missing.
  writeJson(path.join(folder, 'shard.json'), file);
}

function readShards(
  root: string,
  folder: string,
  tools: WantedTools,
): (ShardFile & { folder: string })[] {
  const code = codeDigest(root, tools);
  const shards = globSync('**/shard.json', { cwd: folder }).map((name) => {
    const shard = readJson(path.join(folder, name), shardSchema);
    const remedy = 'Run that shard again on this code, or delete it.';
    if (!shard) throw new VerifyError(`${name} is damaged. ${remedy}`);
    if (shard.code !== code) {
      throw new VerifyError(`${name} was made from other code. ${remedy}`);
    }
    return { ...shard, folder: path.join(folder, path.dirname(name)) };
  });

  const [first] = shards;
  if (!first) {
    throw new VerifyError(
      `There is no shard under ${folder}. Run \`npm run verify -- --shard=i/n\` for each i first.`,
    );
  }
  const { total } = first;
  if (shards.some((shard) => shard.total !== total)) {
    throw new VerifyError(
      'These shards are of different splits. Delete those of the older one.',
    );
  }
  if (shards.some((shard) => shard.tools.browser !== first.tools.browser)) {
    throw new VerifyError(
      'These shards ran on different browsers. Run them all on the same one.',
    );
  }
  for (let index = 1; index <= total; index++) {
    const count = shards.filter((shard) => shard.index === index).length;
    if (count === 1) continue;
    throw new VerifyError(
      count === 0
        ? `Shard ${index}/${total} is missing. Run \`npm run verify -- --shard=${index}/${total}\`.`
        : `Shard ${index}/${total} is here ${count} times. Keep one.`,
    );
  }
  return shards.toSorted((a, b) => a.index - b.index);
}

function union<T>(a: T[], b: T[]): T[] {
  return [...new Set([...a, ...b])];
}

function join(a: RunRecord, b: RunRecord): RunRecord {
  const reachedOnLoad: Reached = { ...a.reachedOnLoad };
  for (const [file, probes] of Object.entries(b.reachedOnLoad)) {
    reachedOnLoad[file] = union(reachedOnLoad[file] ?? [], probes);
  }
  return {
    ...a,
    reachedOnLoad,
    inputs: { ...a.inputs, ...b.inputs },
    probes: { ...a.probes, ...b.probes },
    configFiles: union(a.configFiles, b.configFiles),
    dataFiles: union(a.dataFiles, b.dataFiles),
    planned: union(a.planned, b.planned),
    errors: a.errors.length > 0 ? a.errors : b.errors,
    // Every shard runs a set-up project. One failure of it is a failure.
    tests: [
      ...Map.groupBy([...a.tests, ...b.tests], (test) => test.id).values(),
    ].flatMap(
      (runs) => runs.find((test) => test.status !== 'passed') ?? runs[0] ?? [],
    ),
  };
}

/** Stores the joined records, and gives how many jobs the shards ran. */
export function joinShards(
  root: string,
  folder: string,
  tools: WantedTools,
): { ran: number; browser: string | undefined } {
  const shards = readShards(root, folder, tools);
  const records = new Map(
    shards.flatMap(({ reused }) => reused.map((one) => [one.job, one])),
  );
  const parts = Map.groupBy(
    shards.flatMap(({ ran }) => ran),
    ({ job }) => job,
  );
  for (const [job, group] of parts) {
    const record = group.reduce(join);
    // A failure must never give way to a pass that some shard had cached.
    const hasFailure =
      record.errors.length > 0 ||
      record.tests.some(
        (test) => test.status === 'failed' && !test.declaredErrors,
      );
    if (isComplete(record) || hasFailure) records.set(job, record);
    else if (!records.has(job)) {
      throw new VerifyError(
        `No shard ran some tests of ${job}, as the shards started from ` +
          'different caches. Run each of them again with --force.',
      );
    }
  }

  for (const shard of shards) {
    for (const file of globSync('assets/*', { cwd: shard.folder })) {
      const content = readFileSync(path.join(shard.folder, file));
      writeAsset(root, content, path.extname(file).slice(1));
    }
  }
  for (const record of records.values()) writeRecord(root, record);
  return { ran: parts.size, browser: shards[0]?.tools.browser };
}
