/**
 * Finds a pasted error. Pagefind wants every word to match, and the reader's
 * error has timeouts and locators of its own.
 */
import { counted } from '../format.ts';
import { matchErrors } from '../reference/signature.ts';
import type { Hit } from './search-index.ts';

export interface ListedError {
  signature: string;
  anchor: string;
  headline: string;
  cases: number;
}

const MOST_HITS = 3;
const PAGE = `${import.meta.env.BASE_URL}errors/`;

/** Without the list, the rest of the search still works. */
export async function loadErrors(): Promise<ListedError[]> {
  try {
    const response = await fetch(`${PAGE}first-lines.json`);
    return (await response.json()) as ListedError[];
  } catch {
    return [];
  }
}

export function errorHits(errors: ListedError[], query: string): Hit[] {
  return matchErrors(query, errors)
    .slice(0, MOST_HITS)
    .map(({ anchor, headline, cases }) => ({
      url: `${PAGE}#${anchor}`,
      title: `Errors › ${headline}`,
      excerpt: `${counted(cases, 'case')} of this error in the course`,
    }));
}
