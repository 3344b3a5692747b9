/** Finds the exercise that a learner named. */
import { nearest } from '../../demo-app/src/conditions/nearest.ts';
import { GradeError } from './error.ts';
import {
  exerciseIds,
  EXERCISES,
  readExercise,
  type Exercise,
} from './exercise.ts';

export function requireIds(root: string): string[] {
  const ids = exerciseIds(root);
  if (ids.length > 0) return ids;
  throw new GradeError(
    `There is no exercise in ${EXERCISES}/. Run this from the top of the course.`,
  );
}

function idIn(name: string, ids: string[]): string {
  // Windows makes a quote of the `\"` that ends a quoted path.
  const parts = name
    .split(/[\\/"]/)
    .map((part) => part.trim())
    .filter(Boolean);
  const small = parts.map((part) => part.toLowerCase());
  const folder = small.slice(0, -1).lastIndexOf('exercises');
  const isId = (part: string): boolean => ids.includes(part.toLowerCase());
  const part =
    (folder < 0 ? parts.findLast(isId) : parts[folder + 1]) ??
    parts.at(-1) ??
    name;
  return ids.includes(part) ? part : part.toLowerCase();
}

/** The name is an id in any case, or a path to its folder or to a file in it. */
export function findExercise(root: string, name: string): Exercise {
  const ids = requireIds(root);
  const id = idIn(name, ids);
  if (!ids.includes(id)) {
    const shown = id.slice(0, 60);
    throw new GradeError(
      `There is no exercise "${shown}". The nearest is "${nearest(shown, ids)}"; "npm run grade" lists them all.`,
    );
  }
  const exercise = readExercise(root, id);
  if (!Array.isArray(exercise)) return exercise;
  throw new GradeError(
    exercise
      .map(
        ({ file, line, cause, remedy }) =>
          `${file}:${line}: ${cause}\n${remedy}`,
      )
      .join('\n\n'),
  );
}
