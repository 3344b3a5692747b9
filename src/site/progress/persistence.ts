/** Asks the browser not to erase this site's storage of its own accord. */
import { note, readSafekeeping } from './safekeeping.ts';

export type Persistence = 'granted' | 'not-granted' | 'unavailable';

async function consult(method: 'persist' | 'persisted'): Promise<Persistence> {
  try {
    return (await navigator.storage[method]()) ? 'granted' : 'not-granted';
  } catch {
    // A page served over plain HTTP has no `navigator.storage`.
    return 'unavailable';
  }
}

export function persistence(): Promise<Persistence> {
  return consult('persisted');
}

/** Firefox puts this to the learner, and settles only when they answer. */
export function askToPersist(): Promise<Persistence> {
  note('asked');
  return consult('persist');
}

/** A request that could not be noted would come again at every lesson. */
export function askOnce(): Promise<Persistence> {
  const isFirst = !readSafekeeping()?.asked && note('asked');
  return consult(isFirst ? 'persist' : 'persisted');
}
