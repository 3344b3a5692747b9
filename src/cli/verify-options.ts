import { parse, UsageError } from './command.ts';

export interface VerifyRequest {
  slugs: string[] | undefined;
  force: boolean;
  shard: { index: number; total: number } | undefined;
  /** The folder of the shards to join. */
  merge: string | undefined;
}

function parseShard(text: string): VerifyRequest['shard'] {
  const [, index = 0, total = 0] =
    /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > total) {
    throw new UsageError(
      `--shard takes i/n with i from 1 to n, such as 2/4, not "${text}".`,
    );
  }
  return { index, total };
}

export function parseVerifyOptions(args: string[]): VerifyRequest {
  const { values, positionals } = parse({
    // parseArgs has no option whose value may be left out.
    args: args.map((arg) =>
      arg === '--merge' ? '--merge=.surefoot/shards' : arg,
    ),
    allowPositionals: true,
    options: {
      force: { type: 'boolean', default: false },
      shard: { type: 'string' },
      merge: { type: 'string' },
    },
  });
  const { force, shard, merge } = values;
  if (merge !== undefined && (merge === '' || args.length > 1)) {
    throw new UsageError(
      '--merge stands alone. To name a folder, write --merge=<folder>.',
    );
  }
  return {
    slugs: positionals.length > 0 ? positionals : undefined,
    force,
    shard: shard === undefined ? undefined : parseShard(shard),
    merge,
  };
}
