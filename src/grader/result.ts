/** A grade, as it is stored and as `--json` prints it. */
import { z } from 'zod';

export const FORMAT_VERSION = 1;

const placeSchema = z.object({ file: z.string(), line: z.number() });
export type Place = z.infer<typeof placeSchema>;

const failureSchema = z.object({
  reason: z.enum([
    'unloadable',
    'endless',
    'crashed',
    'empty',
    'focused',
    'skipped',
    'expects-failure',
    'retries',
    'no-assertion',
    'test-failed',
    'missed',
    'flaky',
    'encoding',
    'incomplete',
    'habit',
  ]),
  message: z.string(),
  place: placeSchema.optional(),
  /** A trace file, as a path from the top of the course. */
  trace: z.string().optional(),
});
export type Failure = z.infer<typeof failureSchema>;

const checkResultSchema = z.object({
  id: z.string(),
  kind: z.enum(['healthy', 'bug', 'survive', 'task', 'habit']),
  title: z.string(),
  status: z.enum(['passed', 'failed', 'not-run']),
  failure: failureSchema.optional(),
});
export type CheckResult = z.infer<typeof checkResultSchema>;

export const gradeSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  exercise: z.string(),
  verdict: z.enum(['passed', 'failed']),
  gradedAt: z.iso.datetime(),
  durationMs: z.number(),
  checks: z.array(checkResultSchema),
});
export type Grade = z.infer<typeof gradeSchema>;

export function resultOf(
  { id, kind, title }: Pick<CheckResult, 'id' | 'kind' | 'title'>,
  failure: Failure | undefined,
): CheckResult {
  return failure
    ? { id, kind, title, status: 'failed', failure }
    : { id, kind, title, status: 'passed' };
}
