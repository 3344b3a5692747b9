/** Which jobs each page of the site needs, and which page is read next. */
import type { Page } from '../../publish/page.ts';
import { keyOf, slugOf } from '../../verify/course.ts';
import type { Course, Exhibit } from '../../verify/course.ts';
import type { Job } from '../../verify/jobs.ts';

const HOME = 'index.html';
const CONTENTS = 'lessons/index.html';
const PLAYGROUND = 'playground/index.html';

export interface Needs {
  /** Empty for a page that is unknown, or that shows no example. */
  of: (page: string | undefined) => ReadonlySet<string>;
  /** The needs of the open pages, and then of what is likely to be opened. */
  wanted: (open: string[]) => ReadonlySet<string>[];
  inReadingOrder: (jobs: Job[]) => Job[];
}

function jobsBehind(course: Course, exhibits: Exhibit[]): Set<string> {
  const specs = course.jobs.filter(({ kind }) => kind === 'spec');
  return new Set(
    exhibits.flatMap((exhibit) => {
      if ('job' in exhibit) return exhibit.job.id;
      if (exhibit.kind === 'workflow') return [];
      const { file, lesson } = exhibit;
      if (specs.some(({ id }) => id === file)) return file;
      // Which test runs a helper or a config is known only afterwards.
      const owner = slugOf(file) ?? lesson.slug;
      return course.jobs
        .filter(({ kind }) => kind === 'spec' || kind === 'command')
        .filter(({ id }) => slugOf(id) === owner)
        .map(({ id }) => id);
    }),
  );
}

/** `built` holds the pages of the first build, by their files. */
export function findNeeds(
  course: Course,
  built: ReadonlyMap<string, Pick<Page, 'pending' | 'links'>>,
): Needs {
  const needs = new Map<string, Set<string>>();
  const behind = (isShown: (exhibit: Exhibit) => boolean): Set<string> =>
    jobsBehind(course, course.exhibits.filter(isShown));

  // A page that is written by hand, as the home page is, tells by its markup.
  for (const [page, { pending }] of built) {
    if (pending.length === 0) continue;
    needs.set(
      page,
      behind((exhibit) => pending.includes(keyOf(exhibit) ?? '')),
    );
  }
  const captures = new Set(
    course.jobs
      .map(({ id }) => id)
      .filter((id) => id.startsWith('examples/playground/')),
  );
  needs.set(PLAYGROUND, captures);
  for (const job of course.jobs.filter((one) => one.kind === 'exercise')) {
    const shown = course.exhibits.filter(
      ({ lesson }) => lesson.file === job.id,
    );
    // All that a solution is built from is run by its own spec file.
    const ids = shown.map(({ file }) => file);
    needs.set(`exercises/${job.exercise.id}/index.html`, new Set(ids));
  }
  const lessons = course.lessons.map(({ slug, file, uses }) => {
    const page = `lessons/${slug}/index.html`;
    const own = behind(({ lesson }) => lesson.file === file);
    const plays = uses.some(({ component }) => component === 'Playground');
    needs.set(page, plays ? own.union(captures) : own);
    return page;
  });

  const listed = [...(built.get(CONTENTS)?.links ?? [])]
    .map((link) => `${link.slice(1)}index.html`)
    .filter((page) => lessons.includes(page));
  const order = [...new Set([...listed, ...lessons])];
  const of: Needs['of'] = (page) => needs.get(page ?? '') ?? new Set();
  const byUse = [...new Set(order.flatMap((page) => [...of(page)]))];
  const rank = ({ id }: Job): number =>
    byUse.includes(id) ? byUse.indexOf(id) : byUse.length;

  return {
    of,
    wanted(open) {
      const reading = open.find((page) => order.includes(page));
      const likely = reading
        ? of(order[order.indexOf(reading) + 1])
        : new Set([...of(HOME), ...of(order[0])]);
      return [...open.map(of), likely];
    },
    inReadingOrder: (jobs) => jobs.toSorted((a, b) => rank(a) - rank(b)),
  };
}
