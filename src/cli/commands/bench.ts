import { availableParallelism, cpus } from 'node:os';
import { BENCHMARKS, runBenchmarks } from '../../bench/index.ts';
import { formatRow, isMet } from '../../bench/measure.ts';
import { announceBrowser } from '../browser.ts';
import { parse, UsageError, type Context } from '../command.ts';

export async function run({ root, args, signal }: Context): Promise<number> {
  const { positionals, values } = parse({
    args,
    allowPositionals: true,
    options: { lesson: { type: 'string', multiple: true, default: [] } },
  });
  for (const name of positionals.filter((one) => !BENCHMARKS.includes(one))) {
    throw new UsageError(`There is no benchmark "${name}".`);
  }
  await announceBrowser(signal);
  const processor = cpus()[0]?.model ?? 'an unknown processor';
  console.log(
    `Node ${process.versions.node} on ${availableParallelism()} cores of ${processor}.`,
  );

  let code = 0;
  const names = positionals.length > 0 ? positionals : BENCHMARKS;
  for await (const row of runBenchmarks(root, names, values.lesson, signal)) {
    console.log(`\n${formatRow(row)}`);
    if (!isMet(row)) code = 1;
  }
  return code;
}
