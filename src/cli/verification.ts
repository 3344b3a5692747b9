/** A verification as the user sees it: progress, findings, summary. */
import { verify, type Verdict } from '../verify/index.ts';
import { formatSummary, printFindings, secondsSince } from './findings.ts';
import { createProgress } from './progress.ts';

type Options = Omit<Parameters<typeof verify>[0], 'onProgress'>;

export function printVerdict(verdict: Verdict, start: number): void {
  printFindings(verdict.findings);
  console.log(formatSummary(verdict, secondsSince(start)));
}

export function verifyWithProgress(options: Options): Promise<Verdict> {
  const { update, clear } = createProgress();
  return verify({ ...options, onProgress: update }).finally(clear);
}

export async function verifyAloud(options: Options): Promise<Verdict> {
  const start = performance.now();
  const verdict = await verifyWithProgress(options);

  if (options.shard) {
    const { index, total } = options.shard;
    printFindings(verdict.findings);
    console.log(
      `Recorded shard ${index} of ${total} in .surefoot/shards (${secondsSince(start)}).\nJoin all the shards with "npm run verify -- --merge".`,
    );
  } else {
    printVerdict(verdict, start);
  }
  return verdict;
}
