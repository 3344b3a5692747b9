/** What each step of a track holds, and how long it should take. */
import { PLAN, type Step, type Track } from './tracks.ts';

/** Allowances, in minutes. Nobody has been timed to get them. */
export const ALLOWANCE = { exercise: 30, finalExercise: 120 };

export interface Reading {
  slug: string;
  title: string;
  minutes: number;
}

export interface Practice {
  id: string;
  title: string;
  lesson: string;
  hidesBugs: boolean;
}

export interface Work {
  lessons: Reading[];
  exercises: Practice[];
  minutes: number;
}

export interface Course {
  lessons: Reading[];
  exercises: Practice[];
}

export function allowanceOf({ hidesBugs }: Practice): number {
  return hidesBugs ? ALLOWANCE.finalExercise : ALLOWANCE.exercise;
}

export function totalMinutes(parts: { minutes: number }[]): number {
  return parts.reduce((sum, { minutes }) => sum + minutes, 0);
}

/** An exercise that hides its bugs draws on the whole course, so it comes last. */
function workOf(slugs: string[], course: Course, isLast: boolean): Work {
  const lessons = slugs.flatMap(
    (slug) => course.lessons.find((lesson) => lesson.slug === slug) ?? [],
  );
  const exercises = [
    ...slugs.flatMap((slug) =>
      course.exercises.filter((one) => one.lesson === slug && !one.hidesBugs),
    ),
    ...course.exercises.filter((one) => isLast && one.hidesBugs),
  ];
  const practice = exercises.map((one) => ({ minutes: allowanceOf(one) }));
  return {
    lessons,
    exercises,
    minutes: totalMinutes([...lessons, ...practice]),
  };
}

export type ScheduledStep = Omit<Step, 'lessons'> & Work;

export function schedule(track: Track, course: Course): ScheduledStep[] {
  const last = track.id === PLAN ? track.steps.at(-1) : undefined;
  return track.steps.map((step) => ({
    ...step,
    ...workOf(step.lessons, course, step === last),
  }));
}

/** The lessons that no day names, such as a team's own. */
export function extraWork(plan: Track | undefined, course: Course): Work {
  const named = new Set(plan?.steps.flatMap(({ lessons }) => lessons));
  const slugs = course.lessons.map(({ slug }) => slug);
  return workOf(
    slugs.filter((slug) => !named.has(slug)),
    course,
    !plan,
  );
}

export function formatMinutes(minutes: number): string {
  const [hours, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [hours && `${hours}\u00a0h`, rest && `${rest}\u00a0min`]
    .filter(Boolean)
    .join(' ');
}
