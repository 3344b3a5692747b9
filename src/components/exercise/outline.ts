/** The exercises, in the order of their lessons. */
import { readExercises, type Exercise } from '../../grader/exercise.ts';
import type { CourseLesson } from '../../site/course.ts';
import { siteUrl } from '../../site/urls.ts';

export interface PlacedExercise {
  exercise: Exercise;
  /** Absent while the course has no such lesson. */
  lesson: CourseLesson | undefined;
}

export function exerciseUrl(id: string): string {
  return siteUrl(`/exercises/${id}/`);
}

let exercisesOfBuild: Exercise[] | undefined;

/** Read once for a whole build; afresh at each call under `astro dev`. */
export function currentExercises(): Exercise[] {
  if (import.meta.env.DEV) return readExercises(process.cwd());
  return (exercisesOfBuild ??= readExercises(process.cwd()));
}

export function placeExercises(course: CourseLesson[]): PlacedExercise[] {
  // One that hides its bugs draws on the whole course, and so comes last.
  const rank = ({ exercise, lesson }: PlacedExercise): number =>
    (lesson?.number ?? course.length + 1) +
    (exercise.hidesBugs ? course.length + 1 : 0);
  return currentExercises()
    .map((exercise) => ({
      exercise,
      lesson: course.find(({ slug }) => slug === exercise.lesson),
    }))
    .toSorted((a, b) => rank(a) - rank(b));
}
