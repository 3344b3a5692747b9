/** The parts of a task that no bug can enforce, as `exercise.json` states them. */
import { z } from 'zod';

const text = z.string().trim().min(1, 'It is empty');

/** `*` stands for any text. */
const address = z
  .string()
  .regex(/^[A-Z]+ [/*]/, 'Give a method and a path, such as "GET /cart"');

const request = z.strictObject({
  to: address,
  /** By a link, a form or a script, and not by the test's own `request` or `goto`. */
  byPage: z.boolean().default(false),
});

/** `sends` tells it apart when an option has kept its name out of the report. */
const fixture = z.strictObject({ name: text, sends: address });

const named = z.strictObject({ title: text, advice: text });

export const requirementSchema = z.discriminatedUnion('kind', [
  named.extend({
    kind: z.literal('requests'),
    requests: z.array(request).min(1, 'Give at least one'),
    inOrder: z.boolean().default(false),
  }),
  named.extend({
    kind: z.literal('tests'),
    atLeast: z.int().min(2),
    /** One call of `test` must declare several of them. */
    fromTable: z.boolean().default(false),
  }),
  named.extend({
    kind: z.literal('fixtures'),
    /** In the order in which they must be set up. */
    with: z.array(fixture).min(1, 'Give at least one'),
    without: z.array(fixture).default([]),
  }),
  named.extend({ kind: z.literal('no-page') }),
]);

export type Requirement = z.infer<typeof requirementSchema>;
