/** What was seen of an exercise, and which of its files evidence may rest on. */
import { z } from 'zod';

const OWN =
  /^examples\/exercises\/(playwright\.config\.ts$|[^/]+\/(exercise\.json$|(starter|solution)\.spec\.ts$|(solution|given|wrong)\/))/;

/** The learner may put anything at all there, so no evidence depends on it. */
export function isLearnersFile(file: string): boolean {
  return file.startsWith('examples/exercises/') && !OWN.test(file);
}

const failedCheckSchema = z.object({
  check: z.string(),
  reason: z.string(),
  message: z.string(),
  place: z.object({ file: z.string(), line: z.number() }).optional(),
});
export type FailedCheck = z.infer<typeof failedCheckSchema>;

/** The first check that each file failed. It is absent when all passed. */
export const gradingSchema = z.object({
  starter: failedCheckSchema.optional(),
  solution: failedCheckSchema.optional(),
  /** Each was put through one check only, whose title is `check`. */
  wrong: z
    .array(
      z.object({
        file: z.string(),
        check: z.string(),
        failed: failedCheckSchema.optional(),
      }),
    )
    .optional(),
});
