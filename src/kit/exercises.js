/** Keeps a learner's work in a clone out of the kit. */
import { namedFiles } from './references.js';

const EXERCISES = 'examples/exercises/';
const ANSWER = '/exercise.spec.ts';
const STARTER = '/starter.spec.ts';

/** The config, definitions, tasks, starters and solutions, and what they come with. */
const AUTHORS =
  /^examples\/exercises\/(playwright\.config\.ts|[^/]+\/(exercise\.json|README\.md|(starter|solution)\.spec\.ts(-snapshots\/.+)?|(solution|given)\/.+))$/;

/**
 * Puts each starter in the place of its answer. Any other file among the
 * exercises stays only if the author's files name it.
 * @param {import('./folder.js').Files} files
 */
export function pristineExercises(files) {
  const authors = new Map([...files].filter(([name]) => AUTHORS.test(name)));
  for (const [file, content] of authors) {
    for (const name of namedFiles(file, content)) {
      const found = files.get(name);
      if (found && !name.endsWith(ANSWER)) authors.set(name, found);
    }
  }

  const kept = new Map(
    [...files].filter(
      ([name]) => authors.has(name) || !name.startsWith(EXERCISES),
    ),
  );
  for (const [name, content] of authors) {
    if (name.endsWith(STARTER))
      kept.set(name.replace(STARTER, ANSWER), content);
  }
  return kept;
}
