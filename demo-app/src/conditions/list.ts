/** Every condition that a request can turn on. */
import { BUGS, type BugName } from './bugs.ts';
import { type Endpoint, ENDPOINTS } from './endpoints.ts';

export const CONDITIONS_HEADER = 'x-switchback-conditions';
export const CONDITIONS_COOKIE = 'switchback-conditions';

export type ConditionName =
  | `delay:${Endpoint}`
  | `jitter:${Endpoint}`
  | `bug:${BugName}`
  | (typeof GENERAL)[number]['name'];

export interface Condition<Name = ConditionName> {
  name: Name;
  kind: 'timing' | 'bug' | 'appearance';
  /** What follows `=`. A condition without it is simply on or off. */
  takes?: 'milliseconds' | 'range' | 'number';
  description: string;
  /** For a bug: what a customer would suffer. */
  harm?: string;
}

const GENERAL = [
  {
    name: 'seed',
    kind: 'timing',
    takes: 'number',
    description: 'Chooses the delays of every jitter. The default is 1.',
  },
  {
    name: 'late-hydration',
    kind: 'timing',
    takes: 'milliseconds',
    description: 'The page looks ready, but its scripts start this much later.',
  },
  {
    name: 'overlay',
    kind: 'timing',
    takes: 'milliseconds',
    description: 'After this long, a dialog covers the page until dismissed.',
  },
  {
    name: 'cover',
    kind: 'timing',
    takes: 'milliseconds',
    description: 'A loading screen covers each page for this long.',
  },
  {
    name: 'sometimes-banner',
    kind: 'timing',
    takes: 'milliseconds',
    description:
      'For half of all seeds, a cookie banner opens after this long.',
  },
  {
    name: 'late-spinner',
    kind: 'timing',
    takes: 'milliseconds',
    description: 'The trail report starts to load after this long, not 300 ms.',
  },
  {
    name: 'out-of-order',
    kind: 'timing',
    description: 'Suggestions for a short query arrive after a longer one.',
  },
  {
    name: 'redesign',
    kind: 'appearance',
    description: 'Other classes, nesting and order; the same roles and names.',
  },
  {
    name: 'rewording',
    kind: 'appearance',
    description: 'Other words; the same structure and test ids.',
  },
  {
    name: 'heavier-checkout',
    kind: 'appearance',
    description: 'The scripts of checkout come to a little under 50,000 bytes.',
  },
] as const satisfies readonly Condition<string>[];

export const CONDITIONS: readonly Condition[] = [
  ...GENERAL,
  ...ENDPOINTS.flatMap(({ name, covers }): Condition[] => [
    {
      name: `delay:${name}`,
      kind: 'timing',
      takes: 'milliseconds',
      description: `A fixed delay for ${covers}.`,
    },
    {
      name: `jitter:${name}`,
      kind: 'timing',
      takes: 'range',
      description: `A seeded delay for ${covers}.`,
    },
  ]),
  ...BUGS.map(({ name, description, harm }): Condition => ({
    name: `bug:${name}`,
    kind: 'bug',
    description,
    harm,
  })),
];
