/** Reads text such as `delay:cart=800, bug:discount-twice`. */
import { type Condition, type ConditionName, CONDITIONS } from './list.ts';
import { nearest } from './nearest.ts';

/** The numbers after `=`: none, one, or the two ends of a range. */
export type Conditions = ReadonlyMap<ConditionName, readonly number[]>;

export class ConditionError extends Error {}

const LONGEST_WAIT = 120_000;
const LONGEST_NAME = 60;

const FORMS = {
  nothing: { pattern: /^$/, wanted: 'no value', example: '' },
  number: { pattern: /^=(\d{1,9})$/, wanted: 'a whole number', example: '=3' },
  milliseconds: {
    pattern: /^=(\d+)$/,
    wanted: `milliseconds, up to ${LONGEST_WAIT}`,
    example: '=800',
  },
  range: {
    pattern: /^=(\d+)-(\d+)$/,
    wanted: `a rising range of milliseconds, up to ${LONGEST_WAIT}`,
    example: '=0-600',
  },
};

/** Where a name comes twice, the later value wins. */
export function parseConditions(text: string): Conditions {
  const entries = text.split(',').map((entry) => entry.trim());
  return new Map(
    entries.filter(Boolean).map((entry) => {
      const [name = ''] = entry.split('=');
      const condition = findCondition(name.trim());
      const value = entry.slice(name.length).replace(/^=\s+/, '=');
      return [condition.name, readValue(condition, value)];
    }),
  );
}

export function formatConditions(conditions: Conditions): string {
  return [...conditions]
    .map(([name, value]) =>
      value.length ? `${name}=${value.join('-')}` : name,
    )
    .join(', ');
}

function findCondition(name: string): Condition {
  const found = CONDITIONS.find((condition) => condition.name === name);
  if (found) return found;

  const shown = name.slice(0, LONGEST_NAME);
  const names = CONDITIONS.map((condition) => condition.name);
  const guess =
    names.find((known) => known.endsWith(`:${shown}`)) ?? nearest(shown, names);
  throw new ConditionError(
    `Unknown condition "${shown}". Did you mean "${guess}"?`,
  );
}

function readValue({ name, takes }: Condition, value: string): number[] {
  const { pattern, wanted, example } = FORMS[takes ?? 'nothing'];
  const numbers = pattern.exec(value)?.slice(1).map(Number);
  const [low = 0, high = low] = numbers ?? [];
  const tooLong = takes !== 'number' && high > LONGEST_WAIT;
  if (numbers && low <= high && !tooLong) return numbers;

  throw new ConditionError(
    `Malformed condition "${name}${value}". It takes ${wanted}, as in "${name}${example}".`,
  );
}
