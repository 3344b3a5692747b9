/** Keeps a learner's work in a clone out of the kit. */

/**
 * @param {import('./folder.js').Files} files
 */
export function pristineExercises(files) {
  return new Map(
    [...files].filter(([name]) => !name.startsWith('examples/exercises/')),
  );
}
