/** Joins imported progress to what a learner already has. */
import {
  isObject,
  SECTIONS,
  type Change,
  type Entry,
  type Progress,
} from './format.ts';

/** Every field of both. Where they differ on one, `kept` decides. */
function union<T>(kept: T, other: unknown): T {
  if (!isObject(kept) || !isObject(other)) return kept;
  const fields = new Map(Object.entries(other));
  for (const [key, value] of Object.entries(kept)) {
    fields.set(key, union(value, fields.get(key)));
  }
  return Object.fromEntries(fields) as T;
}

function later<T extends { at: string }>(mine: T, theirs: T): T {
  return Date.parse(theirs.at) > Date.parse(mine.at)
    ? union(theirs, mine)
    : union(mine, theirs);
}

/** What is done stays done, whatever the two machines' clocks say. */
export function better(mine: Entry | undefined, theirs: Entry): Entry {
  if (!mine) return theirs;
  if (mine.done === theirs.done) return later(mine, theirs);
  return mine.done ? union(mine, theirs) : union(theirs, mine);
}

/** The change that brings `theirs` into `mine`. */
export function changeFrom(mine: Progress, theirs: Progress): Change {
  const change: Change = { ...union(mine, theirs) };
  if (!mine.name && theirs.name) change.name = theirs.name;
  if (mine.place && theirs.place) {
    change.place = later(mine.place, theirs.place);
  }
  for (const section of SECTIONS) {
    const own = new Map(Object.entries(mine[section]));
    change[section] = Object.fromEntries(
      Object.entries(theirs[section]).map(([id, entry]) => [
        id,
        better(own.get(id), entry),
      ]),
    );
  }
  return change;
}
