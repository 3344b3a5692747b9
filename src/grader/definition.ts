/** What an `exercise.json` may hold. */
import { z } from 'zod';
import { BUGS } from '../../demo-app/src/conditions/bugs.ts';
import { nearest } from '../../demo-app/src/conditions/nearest.ts';
import { parseConditions } from '../../demo-app/src/conditions/parse.ts';
import { HABITS, type HabitName } from './habits.ts';
import { requirementSchema } from './requirement.ts';

export const KINDS = {
  write: 'Write a test',
  fix: 'Fix a flaky test',
  strengthen: 'Strengthen a weak test',
  refactor: 'Refactor',
};

export const SLUG = /^[a-z0-9]+(-[a-z0-9]+)*$/;

const text = z.string().trim().min(1, 'It is empty');

function oneOf<Name extends string>(noun: string, names: Name[]) {
  return z.enum(names, {
    error: ({ input }) =>
      typeof input === 'string'
        ? `There is no ${noun} "${input}". Did you mean "${nearest(input, names)}"?`
        : `Give one of ${names.join(', ')}`,
  });
}

function distinct<Item extends z.ZodType>(
  item: Item,
  key = (one: z.output<Item>): unknown => one,
) {
  return z
    .array(item)
    .refine(
      (all) => new Set(all.map(key)).size === all.length,
      'It names one thing twice',
    );
}

const harmlessConditions = text.superRefine((value, context) => {
  try {
    const names = [...parseConditions(value).keys()];
    if (names.some((name) => name.startsWith('bug:'))) {
      context.addIssue('A test should not survive a bug. List it under "bugs"');
    }
  } catch (error) {
    context.addIssue((error as Error).message);
  }
});

export const definitionSchema = z.strictObject({
  title: text,
  kind: oneOf('kind', Object.keys(KINDS) as (keyof typeof KINDS)[]),
  lesson: z.string().regex(SLUG, "Give a lesson's slug, such as first-test"),
  /** Paragraphs, in which backticks mark code. */
  task: z.array(text).min(1, 'Give at least one paragraph'),
  hints: z
    .array(text.includes('?', 'A hint asks a question'))
    .min(1, 'Give at least one hint'),
  bugs: distinct(
    oneOf(
      'bug',
      BUGS.map(({ name }) => name),
    ),
  ).min(
    1,
    'Name at least one, or a test that checks nothing useful would pass',
  ),
  hidesBugs: z.boolean().default(false),
  survives: distinct(
    z.strictObject({ name: text, conditions: harmlessConditions }),
    ({ name }) => name,
  ).default([]),
  /** How many copies must pass side by side, in one shop. */
  repeat: z.int().min(2).max(10).optional(),
  requires: distinct(requirementSchema, ({ title }) => title).default([]),
  habits: distinct(oneOf('habit', Object.keys(HABITS) as HabitName[])).default(
    [],
  ),
});

export type Definition = z.infer<typeof definitionSchema>;
