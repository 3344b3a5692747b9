/** Finds the glossary's entry for words that a lesson has set in bold. */
import { LessonError } from '../lesson-error.ts';

interface Entry {
  id: string;
  data: { term: string; forms: string[] };
}

/** The same whatever the case, hyphens, markup or regular plural. */
function stem(words: string): string {
  return words
    .replace(/<[^>]*>/g, '')
    .toLowerCase()
    .replace(/[\s-]+/g, ' ')
    .replace(/^ | $|[.,:]$/g, '')
    .replace(/ies$/, 'y')
    .replace(/(?<!s)s$/, '');
}

/** Gives a function from a lesson's HTML to the id of the term that it is. */
export function termFinder(
  entries: Entry[],
): (html: string) => string | undefined {
  const ids = new Map<string, string>();
  for (const { id, data } of entries) {
    for (const form of [data.term, ...data.forms]) {
      const owner = ids.get(stem(form)) ?? id;
      if (owner !== id) {
        throw new LessonError(
          `src/content/glossary.yaml: "${form}" would lead to both "${owner}" and "${id}". Keep it in one of them.`,
        );
      }
      ids.set(stem(form), id);
    }
  }
  return (html) => ids.get(stem(html));
}
