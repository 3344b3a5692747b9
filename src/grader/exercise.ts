/** Finds the exercises, and reads their definitions. */
import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { definitionSchema, SLUG, type Definition } from './definition.ts';

export const EXERCISES = 'examples/exercises';

export interface Exercise extends Definition {
  id: string;
}

/** One thing that is wrong with an exercise's own files. */
export interface Flaw {
  file: string;
  line: number;
  cause: string;
  remedy: string;
}

/** Paths from the top of the course. */
export function filesOf(
  id: string,
): Record<
  'folder' | 'definition' | 'readme' | 'starter' | 'answer' | 'solution',
  string
> {
  const folder = `${EXERCISES}/${id}`;
  return {
    folder,
    definition: `${folder}/exercise.json`,
    readme: `${folder}/README.md`,
    starter: `${folder}/starter.spec.ts`,
    answer: `${folder}/exercise.spec.ts`,
    solution: `${folder}/solution.spec.ts`,
  };
}

/** The folders that hold a definition, whether or not it is sound. */
export function exerciseIds(root: string): string[] {
  const folder = path.join(root, EXERCISES);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((id) => existsSync(path.join(root, filesOf(id).definition)))
    .sort();
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** Follows the keys through the text, and then looks for the value itself. */
function lineOf(text: string, data: unknown, keys: PropertyKey[]): number {
  let value = data;
  let offset = 0;
  const advance = (to: string): void => {
    offset = Math.max(offset, text.indexOf(JSON.stringify(to), offset));
  };
  for (const key of keys) {
    if (typeof key === 'string') advance(key);
    value = (value as Record<PropertyKey, unknown> | undefined)?.[key];
  }
  if (typeof value === 'string') advance(value);
  return lineAt(text, offset);
}

export function readExercise(root: string, id: string): Exercise | Flaw[] {
  const { definition: file, starter, solution } = filesOf(id);
  const remedy = 'Mend it; docs/exercises.md describes every field.';
  if (!SLUG.test(id)) {
    const cause = `"${id}" cannot be typed as an id or used in an address.`;
    return [
      {
        file,
        line: 1,
        cause,
        remedy: 'Name the folder with small letters, digits and hyphens.',
      },
    ];
  }
  const text = readFileSync(path.join(root, file), 'utf8').replace(
    /^\uFEFF/,
    '',
  );
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const line = lineAt(text, Number(/position (\d+)/.exec(message)?.[1] ?? 0));
    return [{ file, line, cause: `It is not valid JSON: ${message}`, remedy }];
  }

  const parsed = definitionSchema.safeParse(data, {
    error: ({ input }) => (input === undefined ? 'It is missing' : undefined),
  });
  const flaws = (parsed.error?.issues ?? []).map((issue): Flaw => {
    const keys = [
      ...issue.path,
      ...(issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : []),
    ];
    const message = issue.message.replace(/(?<![.?])$/, '.');
    const cause = `${keys.join('.') || 'The definition'}: ${message}`;
    return { file, line: lineOf(text, data, keys), cause, remedy };
  });
  for (const needed of [starter, solution]) {
    if (existsSync(path.join(root, needed))) continue;
    flaws.push({
      file,
      line: 1,
      cause: `${needed} is missing.`,
      remedy: 'Write it, or restore it.',
    });
  }
  return parsed.success && flaws.length === 0 ? { id, ...parsed.data } : flaws;
}

/** The exercises that are sound. Verification reports the others. */
export function readExercises(root: string): Exercise[] {
  return exerciseIds(root)
    .map((id) => readExercise(root, id))
    .filter((one): one is Exercise => !Array.isArray(one));
}

function filesUnder(root: string, folder: string): string[] {
  return globSync('**/*.*', { cwd: path.join(root, folder) })
    .map((name) => `${folder}/${name.replaceAll(path.sep, '/')}`)
    .sort();
}

/** The solution's spec file, then the files that it is built from. */
export function solutionFiles(root: string, id: string): [string, ...string[]] {
  const { folder, solution } = filesOf(id);
  return [solution, ...filesUnder(root, `${folder}/solution`)];
}

/** The starter, then the files that come with it. */
export function starterFiles(root: string, id: string): string[] {
  const { folder, starter } = filesOf(id);
  return [starter, ...filesUnder(root, `${folder}/given`)];
}

/** Runs the learner's file in plain Playwright. */
export function plainCommand(id: string): string {
  return `npm run examples -- -c exercises exercises/${id}/exercise.spec.ts`;
}
