/** What a test ran under: the shop's conditions, and its time limits. */
import { z } from 'zod';

const placeSchema = z.object({ file: z.string(), line: z.number() });

const kindSchema = z.enum(['assertion', 'action', 'navigation']);
export type CallKind = z.infer<typeof kindSchema>;

/** Times are in milliseconds, and 0 is no limit. */
export const circumstancesSchema = z.object({
  /** Each set of conditions that a call was made under, in order of use. */
  conditions: z.array(
    z.object({ text: z.string(), place: placeSchema.optional() }),
  ),
  testTimeout: z.number(),
  /** The limits that the config and `test.use` give to each kind of call. */
  defaults: z.record(kindSchema, z.number()),
  /** Calls that ran with another limit than the default of their kind. */
  overrides: z.array(
    z.object({ kind: kindSchema, ms: z.number(), place: placeSchema }),
  ),
});
export type Circumstances = z.infer<typeof circumstancesSchema>;

const differenceSchema = z.object({
  /** Such as "the test timeout"; then its value in each half, in words. */
  what: z.string(),
  failure: z.string(),
  cure: z.string(),
});
export type Difference = z.infer<typeof differenceSchema>;

/** A deliberate failure and its cure, as verification accepted them. */
export const pairSchema = z.object({
  lesson: z.string(),
  /** The two snippets, by `snippetKey`. */
  failure: z.string(),
  cure: z.string(),
  /** The sets of conditions that the failure ran under. */
  conditions: z.array(z.string()),
  /** Present when the halves differ on purpose: the lesson's reason, and how. */
  differs: z
    .object({ reason: z.string(), in: z.array(differenceSchema) })
    .optional(),
});
export type Pair = z.infer<typeof pairSchema>;
