/** The claims that the lessons put to the test, and the troubles they show. */
import type { CourseLesson } from '../course.ts';
import type { Evidence } from '../evidence.ts';
import { citedFigure, Faults, fileOf, type Figure } from './citations.ts';

type Matter = CourseLesson['entry']['data'];
type Cited<T> = T & { lesson: CourseLesson; figure: Figure };

export type Claim = Cited<Matter['claims'][number]>;
export type Trouble = Cited<Matter['troubles'][number]>;

function cite<T extends { evidence: string }>(
  course: CourseLesson[],
  entriesOf: (matter: Matter) => T[],
  evidence: Evidence,
  faults: Faults,
): Cited<T>[] {
  return course.flatMap((lesson) =>
    entriesOf(lesson.entry.data).flatMap((entry) => {
      const figure = faults.collect(fileOf(lesson), () =>
        citedFigure(lesson, entry.evidence, evidence),
      );
      return figure ? [{ ...entry, lesson, figure }] : [];
    }),
  );
}

export function gatherClaims(
  course: CourseLesson[],
  evidence: Evidence,
): { claims: Claim[]; faults: string[] } {
  const faults = new Faults();
  const byNumber = new Map<number, Claim>();
  for (const claim of cite(course, ({ claims }) => claims, evidence, faults)) {
    const first = byNumber.get(claim.number);
    if (first) {
      faults.add(
        fileOf(claim.lesson),
        `Claim ${claim.number} is already in ${fileOf(first.lesson)}. Keep one of them, or give this one a free number.`,
      );
    } else byNumber.set(claim.number, claim);
  }
  const claims = [...byNumber.values()].sort((a, b) => a.number - b.number);
  return { claims, faults: faults.lines };
}

export function gatherTroubles(
  course: CourseLesson[],
  evidence: Evidence,
): { troubles: Trouble[]; faults: string[] } {
  const faults = new Faults();
  const troubles = cite(course, (matter) => matter.troubles, evidence, faults);
  return { troubles, faults: faults.lines };
}
