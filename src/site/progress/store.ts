/** Keeps progress in the browser, and never writes over what it cannot read. */
import {
  EMPTY,
  faultyField,
  SIZE_LIMIT,
  VERSION,
  withChange,
  type Change,
  type Progress,
} from './format.ts';

export const KEY = 'surefoot-progress';

export type Trouble = 'blocked' | 'full' | 'damaged' | 'oversized' | 'newer';

export interface Loaded {
  progress: Progress;
  trouble?: Trouble;
}

/** What could not be saved. It waits in the tab's own storage, if that works. */
let unsaved: Change | undefined;

function parse(text: string): Progress | Trouble {
  if (text.length > SIZE_LIMIT) return 'oversized';
  try {
    const data = JSON.parse(text) as Progress;
    if (Number(data.version) > VERSION) return 'newer';
    return faultyField(data) ? 'damaged' : data;
  } catch {
    return 'damaged';
  }
}

function waiting(): Change {
  try {
    return (
      unsaved ?? {
        ...(JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Change),
      }
    );
  } catch {
    return {};
  }
}

export function load(): Loaded {
  let stored: Progress | Trouble;
  try {
    const text = localStorage.getItem(KEY);
    stored = text ? parse(text) : EMPTY;
  } catch {
    stored = 'blocked';
  }
  return typeof stored === 'string'
    ? { progress: withChange(EMPTY, waiting()), trouble: stored }
    : { progress: withChange(stored, waiting()) };
}

/** Reads afresh before it writes, so that another tab's work is kept. */
export function save(change: Change): Trouble | undefined {
  unsaved = withChange(waiting(), change);
  const loaded = load();
  let { trouble } = loaded;
  try {
    if (!trouble) localStorage.setItem(KEY, JSON.stringify(loaded.progress));
  } catch {
    trouble = 'full';
  }
  try {
    if (trouble) sessionStorage.setItem(KEY, JSON.stringify(unsaved));
    else sessionStorage.removeItem(KEY);
    // The tab's storage is now the record, and later pages may add to it.
    unsaved = undefined;
  } catch {
    if (!trouble) unsaved = undefined;
  }
  dispatchEvent(new Event(KEY));
  return trouble;
}

/** Calls `show` now, and whenever this tab or another changes anything. */
export function watch(show: (loaded: Loaded) => void): void {
  const refresh = (): void => {
    show(load());
  };
  for (const type of [KEY, 'storage', 'pageshow']) {
    addEventListener(type, refresh);
  }
  refresh();
}
