/**
 * A learner's progress, the same in storage and in a file. Every lesson page
 * loads this, so it is checked by hand and not with a schema library.
 */
export const FORMAT = 'surefoot-progress';
export const VERSION = 1;

/** Of a file in bytes, and of the stored value in characters. */
export const SIZE_LIMIT = 1_000_000;

export const SECTIONS = ['lessons', 'questions', 'exercises'] as const;
export type Section = (typeof SECTIONS)[number];

export interface Entry {
  /** Finished, answered rightly, or passed. */
  done: boolean;
  at: string;
  [field: string]: unknown;
}

export interface Progress extends Record<Section, Record<string, Entry>> {
  name?: string;
  /** The lesson that was last open. */
  place?: { lesson: string; at: string };
  [field: string]: unknown;
}

export type Change = Partial<Progress>;

export const EMPTY: Progress = {
  format: FORMAT,
  version: VERSION,
  lessons: {},
  questions: {},
  exercises: {},
};

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const isDated = (value: unknown): value is Record<string, unknown> =>
  isObject(value) &&
  typeof value.at === 'string' &&
  !isNaN(Date.parse(value.at));

/** The first field that this version cannot use, if there is one. */
export function faultyField(data: Record<string, unknown>): string | undefined {
  const { name = '', place } = data;
  if (data.format !== FORMAT) return 'format';
  if (data.version !== VERSION) return 'version';
  if (typeof name !== 'string') return 'name';
  if ('place' in data && !(isDated(place) && typeof place.lesson === 'string'))
    return 'place';
  for (const section of SECTIONS) {
    const entries = data[section];
    if (!isObject(entries)) return section;
    for (const [id, entry] of Object.entries(entries)) {
      if (!isDated(entry) || typeof entry.done !== 'boolean')
        return `${section}.${id}`;
    }
  }
  return undefined;
}

/** Spreading copies a key named `__proto__` as data, where assigning would not. */
export function withChange<Base extends Change>(
  base: Base,
  change: Change,
): Base {
  const changed: Change = { ...base, ...change };
  for (const section of SECTIONS) {
    changed[section] = { ...base[section], ...change[section] };
  }
  return changed as Base;
}
