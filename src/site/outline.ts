/** The order of the course: its modules, and the lessons in each. */
import { LessonError } from './lesson-error.ts';

export const MODULES = [
  {
    id: 'foundations',
    title: 'Foundations',
    blurb:
      'Write a first test, decide what deserves one, and find and check things on a page.',
  },
  {
    id: 'waiting',
    title: 'Waiting',
    blurb:
      'Learn what Playwright waits for, what it cannot see, and what to write in place of a sleep.',
  },
  {
    id: 'structure',
    title: 'Structure',
    blurb:
      'Keep a growing suite readable with page objects, fixtures, test data and configuration.',
  },
  {
    id: 'flakiness',
    title: 'Flakiness',
    blurb:
      'Reproduce a test that fails only sometimes, find its cause, and remove it.',
  },
  {
    id: 'network',
    title: 'Network',
    blurb:
      'Mock, call and listen to the traffic between the page and its server.',
  },
  {
    id: 'beyond-function',
    title: 'Beyond function',
    blurb:
      'Test how the shop looks, who can use it, on which devices, and how much it loads.',
  },
  {
    id: 'running-a-suite',
    title: 'Running a suite',
    blurb:
      'Run many tests quickly in CI, and keep them worth running as the years pass.',
  },
] as const;

interface Entry {
  /** `<module>/<slug>` */
  id: string;
  data: { order: number };
}

export interface Lesson<E> {
  slug: string;
  module: (typeof MODULES)[number];
  /** Its place in the whole course, from 1. */
  number: number;
  entry: E;
}

/** Puts lessons in reading order, and refuses one that has no place in it. */
export function orderLessons<E extends Entry>(entries: E[]): Lesson<E>[] {
  const owners = new Map<string, string>();
  return entries
    .map((entry) => {
      const file = `src/content/lessons/${entry.id}.mdx`;
      const [folder, slug, ...deeper] = entry.id.split('/');
      const module = MODULES.find(({ id }) => id === folder);
      if (!module || !slug || deeper.length > 0) {
        const folders = MODULES.map(({ id }) => id).join(', ');
        throw new LessonError(
          `${file} is in no module. Move it directly into one of: ${folders}.`,
        );
      }
      const owner = owners.get(slug);
      if (owner) {
        throw new LessonError(
          `${file} and ${owner} would share /lessons/${slug}/. Rename one.`,
        );
      }
      owners.set(slug, file);
      return { slug, module, entry };
    })
    .sort(
      (a, b) =>
        MODULES.indexOf(a.module) - MODULES.indexOf(b.module) ||
        a.entry.data.order - b.entry.data.order ||
        a.slug.localeCompare(b.slug, 'en'),
    )
    .map((lesson, index) => ({ ...lesson, number: index + 1 }));
}

/** Only the modules that have lessons. */
export function byModule<E>(
  lessons: Lesson<E>[],
): { module: Lesson<E>['module']; lessons: Lesson<E>[] }[] {
  return [...Map.groupBy(lessons, ({ module }) => module)].map(
    ([module, members]) => ({ module, lessons: members }),
  );
}

const SIDEBAR_LESSONS = 40;

/**
 * The lessons that a sidebar lists. Listing them all on every page would make
 * the site grow with the square of the course.
 */
export function lessonsAround<T>(lessons: T[], index: number): T[] {
  const latest = lessons.length - SIDEBAR_LESSONS;
  const start = Math.max(0, Math.min(index - SIDEBAR_LESSONS / 2, latest));
  return lessons.slice(start, start + SIDEBAR_LESSONS);
}
