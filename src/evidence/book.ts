/**
 * The proof book: what verification concluded, in the form that the site
 * shows. Verification writes it; the site only reads it.
 */
import { z } from 'zod';
import { pairSchema } from './circumstances.ts';
import { experimentResultSchema } from './experiment.ts';
import { inputsSchema } from './inputs.ts';
import {
  attachmentSchema,
  errorSchema,
  replaySchema,
  toolsSchema,
} from './record.ts';
import { bookPath, readJson, writeJson } from './store.ts';

export const BOOK_VERSION = 1;

const provingTestSchema = z.object({
  title: z.string(),
  file: z.string(),
  line: z.number(),
  durationMs: z.number(),
  assertions: z.number(),
  /** Runs exactly this test, from the top of a clone. */
  command: z.string(),
  /** Present when the test drove a page. */
  replay: replaySchema.optional(),
});
export type ProvingTest = z.infer<typeof provingTestSchema>;

const proofSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('passes'),
    /** Between them, these tests ran every line shown. Never empty. */
    tests: z.array(provingTestSchema),
  }),
  z.object({
    kind: z.literal('fails'),
    test: provingTestSchema,
    error: errorSchema,
    /** The line of the snippet's file at which the test failed. */
    line: z.number(),
    /** Shown lines that come after the failure, and so did not run. */
    unreached: z.array(z.number()),
  }),
  z.object({
    kind: z.literal('ran'),
    how: z.discriminatedUnion('as', [
      z.object({
        as: z.literal('command'),
        exitCode: z.number(),
        output: z.string(),
        durationMs: z.number(),
      }),
      /** A config or data file, and the command of a run that loaded it. */
      z.object({ as: z.literal('loaded'), command: z.string() }),
    ]),
  }),
  z.object({
    kind: z.literal('checked'),
    /** A sentence that tells the reader what was checked. */
    how: z.string(),
  }),
]);
export type Proof = z.infer<typeof proofSchema>;

const bookSchema = z.object({
  version: z.literal(BOOK_VERSION),
  tools: toolsSchema,
  /** Every file that a proof in this book depends on. */
  inputs: inputsSchema,
  /** By `snippetKey`. A snippet that is absent has no proof yet. */
  snippets: z.record(z.string(), proofSchema),
  /** The cures that lessons name, each with its failure. */
  pairs: z.array(pairSchema).optional(),
  /** By the path of the experiment's definition. */
  experiments: z.record(z.string(), experimentResultSchema),
  /** By id, those whose solution passed: the check that the starter failed. */
  exercises: z.record(z.string(), z.string()).optional(),
  /**
   * Why something that was run has no proof: by `snippetKey`, or by the file of
   * an experiment or a picture. Only a preview shows these.
   */
  faults: z.record(z.string(), z.string()).optional(),
  /** What the passing tests of a spec file attached, by the file's path. */
  attachments: z.record(z.string(), z.array(attachmentSchema)),
});
export type Book = z.infer<typeof bookSchema>;

export function snippetKey(file: string, region?: string): string {
  return `${file}#${region ?? ''}`;
}

/** Gives nothing when the book is missing, damaged or of another version. */
export function readBook(root: string): Book | undefined {
  return readJson(bookPath(root), bookSchema);
}

export function writeBook(root: string, book: Book): void {
  writeJson(bookPath(root), book);
}
