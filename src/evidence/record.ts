/**
 * The record of a run: what happened, before anything is concluded from it.
 * Paths are relative to the top of the repository, with forward slashes.
 */
import { z } from 'zod';
import { circumstancesSchema } from './circumstances.ts';
import { gradingSchema } from './exercise.ts';
import { inputsSchema } from './inputs.ts';

export const RECORD_VERSION = 1;

export const toolsSchema = z.object({
  playwright: z.string(),
  /** Such as "Chromium 140.0.7339.16". */
  browser: z.string(),
  /** A digest of the code that records, and of the lockfile. */
  recorder: z.string(),
});
export type Tools = z.infer<typeof toolsSchema>;

const placeSchema = z.object({ file: z.string(), line: z.number() });
export type Place = z.infer<typeof placeSchema>;

export const errorSchema = z.object({
  /** Free of colour codes and of this machine's paths. */
  message: z.string(),
  /** The stack's frames that lie in the repository, innermost first. */
  frames: z.array(placeSchema),
});
export type RunError = z.infer<typeof errorSchema>;

/** The name of a file in the store of assets: a digest and an extension. */
const assetSchema = z.string().regex(/^[0-9a-f]+\.[a-z0-9]+$/);

export const attachmentSchema = z.object({
  name: z.string(),
  contentType: z.string(),
  asset: assetSchema,
});
export type Attachment = z.infer<typeof attachmentSchema>;

const stepSchema = z.object({
  title: z.string(),
  subtitle: z.string().optional(),
  /** Where the call is written, which may be in a page object. */
  place: placeSchema,
  /** The line of the spec file that led to the call. */
  specLine: z.number(),
  /** Milliseconds from the test's first step. */
  startMs: z.number(),
  durationMs: z.number(),
  failed: z.boolean(),
  /** A picture of the page as the step ended. */
  picture: assetSchema.optional(),
});
export type Step = z.infer<typeof stepSchema>;

export const replaySchema = z.object({
  steps: z.array(stepSchema),
  /** A trace for Playwright's viewer, with nothing of this machine in it. */
  trace: assetSchema,
});
export type Replay = z.infer<typeof replaySchema>;

/** A stretch of code whose start is watched during a run. */
const probeSchema = z.object({
  /**
   * `module` is a whole file, `test` a statement that declares a test, and
   * `operand` a part of an expression that may be passed over.
   */
  kind: z.enum(['module', 'test', 'statement', 'operand']),
  line: z.number(),
  endLine: z.number(),
});
export type Probe = z.infer<typeof probeSchema>;

/** For each file, the indexes of its probes that were reached. */
const reachedSchema = z.record(z.string(), z.array(z.number()));
export type Reached = z.infer<typeof reachedSchema>;

const testSchema = z.object({
  id: z.string(),
  title: z.string(),
  project: z.string(),
  file: z.string(),
  line: z.number(),
  /** How the last attempt ended. */
  status: z.enum(['passed', 'failed', 'timedOut', 'skipped', 'interrupted']),
  attempts: z.number(),
  /** Present when marked `test.fail`: the texts that it declares. */
  declaredErrors: z.array(z.string()).optional(),
  durationMs: z.number(),
  /** Assertions that the test's own body made, hooks and fixtures aside. */
  assertions: z.number(),
  errors: z.array(errorSchema),
  reached: reachedSchema,
  /** Present for the tests of spec files, unless they never started. */
  ranUnder: circumstancesSchema.optional(),
  attachments: z.array(attachmentSchema),
  replay: replaySchema.optional(),
});
export type TestRecord = z.infer<typeof testSchema>;

export const recordSchema = z.object({
  version: z.literal(RECORD_VERSION),
  /** What was run: a spec file, a definition, or a command's snippet key. */
  job: z.string(),
  tools: toolsSchema,
  inputs: inputsSchema,
  /** The probes of each file that was loaded. */
  probes: z.record(z.string(), z.array(probeSchema)),
  /** Probes reached while files loaded, outside any test. */
  reachedOnLoad: reachedSchema,
  /** Files that the runner loaded for itself: its config, and their imports. */
  configFiles: z.array(z.string()),
  /** Files that the examples read or imported as data. */
  dataFiles: z.array(z.string()),
  /** The tests that the whole job holds. A shard's record has only some. */
  planned: z.array(z.string()),
  tests: z.array(testSchema),
  /** Errors that belong to no test, such as a file that does not load. */
  errors: z.array(errorSchema),
  grading: gradingSchema.optional(),
  command: z
    .object({
      exitCode: z.number(),
      output: z.string(),
      durationMs: z.number(),
    })
    .optional(),
});
export type RunRecord = z.infer<typeof recordSchema>;
