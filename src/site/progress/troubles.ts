import type { Trouble } from './store.ts';

/** Why progress is not being saved, and what to do about it. */
export const TROUBLES: Record<Trouble, string> = {
  blocked:
    'This browser blocks storage for the site, so progress is forgotten when you leave. Allow site data to keep it.',
  full: 'This browser’s storage is full, so new progress lasts only while this tab is open. Export it from the progress page.',
  damaged:
    'The stored progress is damaged, and has been left as it is. New progress lasts only in this tab until you set the old aside on the progress page.',
  oversized:
    'The stored progress is too large to read, and has been left as it is. New progress lasts only in this tab until you set the old aside on the progress page.',
  newer:
    'The stored progress comes from a newer version of the course, and has been left as it is. Reload to get that version. Until then, new progress lasts only in this tab.',
};
