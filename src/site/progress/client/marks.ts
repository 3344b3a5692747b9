/** Ticks off finished lessons and passed exercises, wherever they are listed. */
import { watch } from '../store.ts';

export function showMarks(): void {
  watch(({ progress }) => {
    for (const kind of ['lesson', 'exercise'] as const) {
      for (const item of document.querySelectorAll<HTMLElement>(
        `li[data-${kind}]`,
      )) {
        const entry = progress[`${kind}s`][item.dataset[kind] ?? ''];
        item.toggleAttribute('data-done', entry?.done === true);
      }
    }
  });
}
