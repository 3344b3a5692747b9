/** What a page says of a failure and its cure. Backticks mark code. */
import type { Pair } from '../evidence/circumstances.ts';

/** Tells what the two halves ran under. */
export function tellPair({ conditions, differs }: Pair): string {
  if (differs) {
    const measured = differs.in.map(
      ({ what, failure, cure }) =>
        `They differ in ${what}: ${failure} for the failure, ${cure} for the cure.`,
    );
    return [differs.reason, ...measured].join(' ');
  }
  if (conditions.length === 0) {
    return 'Both ran with the same time limits, and with no conditions set on the shop.';
  }
  const stages = conditions.map((text) => (text ? `\`${text}\`` : 'none'));
  return `Both ran with the same time limits, and under the same conditions in the shop: ${stages.join(' and then ')}.`;
}

/** How a link names a snippet: its file's name, and its region. */
export function shortName(key: string): string {
  return key.slice(key.lastIndexOf('/') + 1).replace(/#$/, '');
}
