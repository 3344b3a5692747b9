/** A mistake in a lesson. Its message gives the cause and the remedy. */
export class LessonError extends Error {
  override name = 'LessonError';
}

/** Gives `name` back if it is one of `names`, and otherwise lists them. */
export function oneOf<Name extends string>(
  kind: string,
  name: string | undefined,
  names: readonly Name[],
): Name {
  const found = names.find((candidate) => candidate === name);
  if (found !== undefined) return found;
  const cause =
    name === undefined
      ? `No ${kind} is named`
      : `There is no ${kind} "${name}"`;
  const choices = names.map((choice) => `"${choice}"`).join(', ');
  throw new LessonError(
    names.length > 0 ? `${cause}. Use one of: ${choices}.` : `${cause}.`,
  );
}
