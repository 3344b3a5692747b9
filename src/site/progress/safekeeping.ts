/**
 * What this browser has done to keep progress from being erased. It is true of
 * one browser only, so it is stored beside the progress and never exported.
 */
import { isObject, SECTIONS, type Entry, type Progress } from './format.ts';
import { KEY } from './store.ts';

export const SAFEKEEPING_KEY = 'surefoot-safekeeping';
const VERSION = 1;

/** `asked` is for persistent storage; `reminded` is to export. */
type Deed = 'asked' | 'reminded' | 'exported';

/** When each was last done. */
export type Safekeeping = Partial<Record<Deed, string>>;

/** Either is enough for another reminder. Safari erases after seven days. */
const REMIND_AFTER = { lessons: 5, days: 3 };
const DAY_MS = 86_400_000;

/** Gives nothing if storage is blocked, or holds a newer version's record. */
export function readSafekeeping(): Safekeeping | undefined {
  try {
    const text = localStorage.getItem(SAFEKEEPING_KEY);
    const data: unknown = JSON.parse(text ?? '{}');
    if (!isObject(data)) return {};
    return Number(data.version) > VERSION ? undefined : data;
  } catch (error) {
    // Damage here costs one reminder too many, so the record starts again.
    return error instanceof SyntaxError ? {} : undefined;
  }
}

/** Gives whether it was stored. */
export function note(deed: Deed): boolean {
  const before = readSafekeeping();
  if (!before) return false;
  const at = new Date().toISOString();
  try {
    localStorage.setItem(
      SAFEKEEPING_KEY,
      JSON.stringify({ ...before, version: VERSION, [deed]: at }),
    );
  } catch {
    return false;
  }
  dispatchEvent(new Event(KEY));
  return true;
}

/** What was never done is older than any date. */
function timeOf(date: string | undefined): number {
  const time = typeof date === 'string' ? Date.parse(date) : NaN;
  return isNaN(time) ? -Infinity : time;
}

function since(time: number, entries: Record<string, Entry>): Entry[] {
  return Object.values(entries).filter(({ at }) => timeOf(at) > time);
}

export function isReminderDue(
  { lessons }: Progress,
  { reminded, exported }: Safekeeping,
  now: number,
): boolean {
  const last = Math.max(timeOf(reminded), timeOf(exported));
  const finished = since(last, lessons).filter(({ done }) => done).length;
  return (
    finished >= REMIND_AFTER.lessons ||
    (finished > 0 && now - last >= REMIND_AFTER.days * DAY_MS)
  );
}

export function describeExport(
  progress: Progress,
  { exported }: Safekeeping,
): string {
  const time = timeOf(exported);
  if (time === -Infinity) return 'You have not exported from this browser yet.';
  const day = new Date(time).toLocaleDateString('en-GB', { dateStyle: 'long' });
  const isBehind = SECTIONS.some(
    (section) => since(time, progress[section]).length > 0,
  );
  return `Last exported on ${day}.${isBehind ? ' You have done more since.' : ''}`;
}
