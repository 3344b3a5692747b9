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

/** The name is an id, or a path in its folder as a shell would complete it. */
export function findExercise(root: string, name: string): Exercise {
  const ids = requireIds(root);
  const id = /exercises[\\/]([^\\/]+)/.exec(name)?.[1] ?? name;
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
