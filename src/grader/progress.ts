/** What is remembered of a learner's work: grades, traces and hints seen. */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { writeWhole } from '../system/files.js';
import { filesOf } from './exercise.ts';
import { gradeSchema, type Grade } from './result.ts';

export type Status =
  'not started' | 'not graded' | 'passed' | 'failed' | 'edited since';

const storedSchema = z.object({ answer: z.string(), grade: gradeSchema });

/** Traces older than this are no run's that is still under way. */
const KEEP_TRACES_MS = 10 * 60_000;

function folderOf(root: string, id: string): string {
  return path.join(root, '.surefoot', 'grades', id);
}

function read<T>(
  root: string,
  id: string,
  name: string,
  schema: z.ZodType<T>,
): T | undefined {
  try {
    return schema.parse(
      JSON.parse(fs.readFileSync(path.join(folderOf(root, id), name), 'utf8')),
    );
  } catch {
    return undefined;
  }
}

function write(root: string, id: string, name: string, content: unknown): void {
  writeWhole(path.join(folderOf(root, id), name), JSON.stringify(content));
}

/** Gives nothing for a file that is missing. */
export function fingerprint(root: string, file: string): string | undefined {
  if (!fs.existsSync(path.join(root, file))) return undefined;
  const text = fs.readFileSync(path.join(root, file), 'utf8');
  return createHash('sha256')
    .update(text.replaceAll('\r\n', '\n'))
    .digest('hex');
}

/** Puts the starter where the learner's file is missing, and says if it did. */
export function ensureAnswer(root: string, id: string): boolean {
  const { starter, answer } = filesOf(id);
  if (fs.existsSync(path.join(root, answer))) return false;
  fs.copyFileSync(
    path.join(root, starter),
    path.join(root, answer),
    fs.constants.COPYFILE_EXCL,
  );
  return true;
}

/** An empty folder for one run. Those of old runs are cleared away. */
export function freshRunFolder(root: string, id: string): string {
  const folder = folderOf(root, id);
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.globSync('run-*', { cwd: folder })) {
    const old = path.join(folder, name);
    const made = fs.statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - made > KEEP_TRACES_MS)
      fs.rmSync(old, { recursive: true, force: true });
  }
  return fs.mkdtempSync(path.join(folder, 'run-'));
}

/** `answer` is the fingerprint that the file had when grading began. */
export function storeGrade(root: string, grade: Grade, answer = ''): void {
  write(root, grade.exercise, 'grade.json', { answer, grade });
}

export function storedGrade(root: string, id: string): Grade | undefined {
  return read(root, id, 'grade.json', storedSchema)?.grade;
}

export function statusOf(root: string, id: string): Status {
  const { starter, answer } = filesOf(id);
  const now = fingerprint(root, answer);
  const stored = read(root, id, 'grade.json', storedSchema);
  if (!now || now === fingerprint(root, starter)) return 'not started';
  if (!stored) return 'not graded';
  return stored.answer === now ? stored.grade.verdict : 'edited since';
}

/** Gives the number of the next hint, from 1, and stays at the last. */
export function nextHint(root: string, id: string, total: number): number {
  const seen = read(root, id, 'hints.json', z.int().min(0)) ?? 0;
  const next = Math.min(seen + 1, total);
  write(root, id, 'hints.json', next);
  return next;
}
