/** Judges the course on the stored evidence, and writes the proof book. */
import { writeBook, type Proof } from '../evidence/book.ts';
import type { Shelf, WantedTools } from './cache.ts';
import { keyOf, slugOf, type Course } from './course.ts';
import type { Finding } from './finding.ts';
import { judge } from './judge/index.ts';

export interface Verdict {
  findings: Finding[];
  lessons: number;
  snippets: Record<Proof['kind'], number>;
  experiments: number;
  tests: number;
  jobs: { ran: number; reused: number };
}

export function emptyVerdict(): Verdict {
  return {
    findings: [],
    lessons: 0,
    snippets: { passes: 0, fails: 0, ran: 0, checked: 0 },
    experiments: 0,
    tests: 0,
    jobs: { ran: 0, reused: 0 },
  };
}

export interface Scope {
  /** The lessons to report on. The book always holds all that is proven. */
  slugs?: string[];
  /** The jobs that those lessons need, and how many of them were just run. */
  jobs?: string[];
  ran?: number;
}

export function conclude(
  root: string,
  course: Course,
  shelf: Shelf,
  tools: WantedTools,
  { slugs, jobs = course.jobs.map(({ id }) => id), ran = 0 }: Scope = {},
): Verdict {
  const records = jobs.flatMap((job) => shelf.recordOf(job) ?? []);
  const browsers = new Set(records.map((record) => record.tools.browser));
  const browser = [...browsers].join(' and ');
  const { book, findings } = judge(root, course, shelf, { ...tools, browser });
  writeBook(root, book);

  const inScope = (slug = ''): boolean => !slugs || slugs.includes(slug);
  const shown = new Set(
    course.exhibits
      .filter(({ lesson }) => inScope(lesson.slug))
      .map((exhibit) => keyOf(exhibit) ?? exhibit.file),
  );
  const { snippets } = emptyVerdict();
  for (const key of shown) {
    const proof = book.snippets[key];
    if (proof) snippets[proof.kind] += 1;
  }
  return {
    findings: findings.filter(({ lesson, file }) =>
      inScope(lesson?.slug ?? slugOf(file)),
    ),
    lessons: course.lessons.filter(({ slug }) => inScope(slug)).length,
    snippets,
    experiments: [...shown].filter((key) => key in book.experiments).length,
    tests: records.reduce((sum, record) => sum + record.tests.length, 0),
    jobs: { ran, reused: Math.max(0, records.length - ran) },
  };
}
