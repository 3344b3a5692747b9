/** Measures the pairs that docs/performance.md reports. */
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { evidenceFolder } from '../evidence/store.ts';
import { benchBuild } from './build.ts';
import { copyCourse } from './copy.ts';
import { benchGrade } from './grade.ts';
import { command, time, type Row } from './measure.ts';
import { benchScale } from './scale.ts';
import { benchVerify } from './verify.ts';

export const BENCHMARKS = ['verify', 'build', 'grade', 'scale'];

export async function* runBenchmarks(
  root: string,
  names: string[],
  slugs: string[],
  signal: AbortSignal,
): AsyncGenerator<Row> {
  const scratch = mkdtempSync(path.join(realpathSync(tmpdir()), 'surefoot-'));
  try {
    const copy = copyCourse(root, path.join(scratch, 'course'));
    if (names.includes('verify')) {
      yield* benchVerify(copy, scratch, slugs, signal);
    } else if (names.includes('build') && existsSync(evidenceFolder(root))) {
      cpSync(evidenceFolder(root), evidenceFolder(copy), { recursive: true });
    }
    if (names.includes('build')) {
      await time(signal, command(copy, 'verify'));
      yield await benchBuild(copy, scratch, signal);
    }
    if (names.includes('grade')) yield await benchGrade(copy, scratch, signal);
    if (names.includes('scale')) yield await benchScale(root, scratch, signal);
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
