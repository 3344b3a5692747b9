/** Stored values that could not be read, kept under keys of their own. */
import { KEY } from './store.ts';

const PREFIX = `${KEY}-set-aside-`;

export function keysSetAside(): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .sort();
  } catch {
    return [];
  }
}

/** Gives false, with the value back in its place, if there is no room. */
export function setAside(): boolean {
  const text = localStorage.getItem(KEY) ?? '';
  // Removed first, as there may not be room for it twice.
  localStorage.removeItem(KEY);
  try {
    localStorage.setItem(`${PREFIX}${Date.now()}`, text);
    return true;
  } catch {
    localStorage.setItem(KEY, text);
    return false;
  }
}
