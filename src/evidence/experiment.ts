/** An experiment: variants of a test, run under a range of conditions. */
import { z } from 'zod';

const caseSchema = z.strictObject({
  /** Shown to the reader, and named by the variants' predictions. */
  name: z.string().min(1),
  /** The case's place on the axis of a chart. */
  value: z.number().optional(),
  /** The shop's conditions, as in its header. The seed is added to them. */
  conditions: z.string().default(''),
  /** Playwright options for this case, such as an option fixture's value. */
  use: z.record(z.string(), z.json()).optional(),
});

const caseNames = z.array(z.string()).default([]);

const variantSchema = z.strictObject({
  name: z.string().min(1),
  /** A spec file, relative to the definition. */
  file: z.string(),
  /** The title of one test in it. Without it, the file's tests count as one. */
  test: z.string().optional(),
  /** Cases in which every run must pass. */
  passes: caseNames,
  /** Cases in which every run must fail. */
  fails: caseNames,
  /** Cases in which some runs must pass and some must fail. */
  mixed: caseNames,
  /** Text that the error of every failing run must contain. */
  error: z.string().optional(),
});

export const experimentSchema = z.strictObject({
  question: z.string().min(1),
  conclusion: z.string().min(1),
  /** What the cases vary. */
  axis: z.strictObject({ label: z.string(), unit: z.string().optional() }),
  /** Each case runs once for each seed. */
  seeds: z.array(z.int().nonnegative()).min(1).default([1]),
  cases: z.array(caseSchema).min(1),
  variants: z.array(variantSchema).min(2),
});
export type Experiment = z.infer<typeof experimentSchema>;

export const experimentRunSchema = z.object({
  variant: z.string(),
  case: z.string(),
  seed: z.number(),
  passed: z.boolean(),
  /** Summed over the variant's tests, without the start of the browser. */
  durationMs: z.number(),
  tests: z.number(),
  error: z.string().optional(),
  /** Repeats this one run, from the top of a clone. */
  command: z.string(),
});
export type ExperimentRun = z.infer<typeof experimentRunSchema>;

export const experimentResultSchema = z.object({
  definition: experimentSchema,
  runs: z.array(experimentRunSchema),
});
export type ExperimentResult = z.infer<typeof experimentResultSchema>;
