/** Checking and building 400 lessons, against 40. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { copyCourse } from './copy.ts';
import { generateLessons } from './generate.ts';
import { command, time, type Row } from './measure.ts';

const MOST_GIGABYTES = 2;

async function checkAndBuild(
  root: string,
  count: number,
  signal: AbortSignal,
): Promise<{ seconds: number; gigabytes: number }> {
  generateLessons(root, count);
  await time(signal, command(root, 'verify'));

  const log = path.join(root, '.surefoot/memory.log');
  const env = {
    NODE_OPTIONS: `--import=${new URL('peak-memory.js', import.meta.url).href}`,
    SUREFOOT_MEMORY_LOG: log,
  };
  const seconds = await time(signal, command(root, 'verify'), {
    ...command(root, 'build'),
    env,
  });
  const peaks = readFileSync(log, 'utf8').split('\n').map(Number);
  return { seconds, gigabytes: peaks.reduce((a, b) => a + b) / 2 ** 20 };
}

export async function benchScale(
  root: string,
  scratch: string,
  signal: AbortSignal,
): Promise<Row> {
  const measure = (count: number) =>
    checkAndBuild(
      copyCourse(root, path.join(scratch, `${count}`)),
      count,
      signal,
    );
  const small = await measure(40);
  const large = await measure(400);
  return {
    work: 'Check and build of 400 generated lessons',
    against: '40 of them',
    times: [large.seconds, small.seconds],
    target: 11,
    note: `Peak memory of the build's Node processes, added up: ${large.gigabytes.toFixed(2)} GB, for a limit of ${MOST_GIGABYTES} GB`,
    missed: large.gigabytes >= MOST_GIGABYTES,
  };
}
