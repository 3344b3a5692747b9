/** Reads a progress file, or what the grader prints with `--json`. */
import {
  EMPTY,
  faultyField,
  FORMAT,
  isObject,
  SIZE_LIMIT,
  VERSION,
  type Entry,
  type Progress,
} from './format.ts';
import { better } from './merge.ts';

/** The newest version of the grader's output that is understood here. */
export const GRADE_VERSION = 1;

/** Far deeper nesting would overflow the stack when merged or saved. */
const DEPTH_LIMIT = 32;

/** Its message gives the cause and the remedy. */
export class FileError extends Error {
  override name = 'FileError';
}

const FOREIGN =
  'It is neither a progress file nor a grade. Choose a file exported from the progress page, or the output of the grader’s --json.';

/** Windows PowerShell redirects into UTF-16, and editors add a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xff || (first && second === 0)) encoding = 'utf-16le';
  if (first === 0xfe || (first === 0 && second)) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new FileError(
      'It is not text in UTF-8 or UTF-16. Save it as UTF-8, or make it again.',
    );
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** npm prints lines of its own around the JSON, and `--watch` a grade a line. */
function valuesIn(text: string): unknown[] {
  if (!text.trim()) throw new FileError('It is empty. Make it again.');
  const lines = text.split(/\r\n?|\n/);
  const opens = (line: string) => line.trimStart().startsWith('{');
  const start = lines.findIndex(opens);
  if (start < 0) throw new FileError(FOREIGN);
  const end = lines.findLastIndex((line) => line.trimEnd().endsWith('}'));
  const whole = parse(lines.slice(start, end + 1).join('\n'));
  if (whole !== undefined && !lines.slice(end + 1).some(opens)) return [whole];
  return lines.flatMap((line, index) => {
    if (!opens(line)) return [];
    const value = parse(line);
    if (value !== undefined) return [value];
    throw new FileError(
      `The JSON that starts on line ${index + 1} is damaged or cut short. Make the file again.`,
    );
  });
}

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    depth > DEPTH_LIMIT ||
    Object.values(value).some((inner) => isTooDeep(inner, depth + 1))
  );
}

function refuseNewer(
  { version }: Record<string, unknown>,
  known: number,
): void {
  if (typeof version === 'number' && version > known) {
    throw new FileError(
      `It is in version ${version} of its format, and this site reads up to version ${known}. Open it in a newer copy of the course.`,
    );
  }
}

function entryOf(grade: unknown): [string, Entry] {
  if (!isObject(grade)) throw new FileError(FOREIGN);
  refuseNewer(grade, GRADE_VERSION);
  const { version, exercise, verdict, gradedAt, checks } = grade;
  if (typeof exercise !== 'string') throw new FileError(FOREIGN);
  if (
    version !== GRADE_VERSION ||
    (verdict !== 'passed' && verdict !== 'failed') ||
    typeof gradedAt !== 'string' ||
    isNaN(Date.parse(gradedAt)) ||
    !Array.isArray(checks)
  ) {
    throw new FileError(
      `Its grade of “${exercise.slice(0, 80)}” is damaged. Grade the exercise again.`,
    );
  }
  const passed = checks.filter(
    (check) => isObject(check) && check.status === 'passed',
  );
  return [
    exercise,
    {
      done: verdict === 'passed',
      at: gradedAt,
      checks: checks.length,
      checksPassed: passed.length,
    },
  ];
}

function fromGrades(values: unknown[]): Progress {
  const grades = values.flatMap((value): unknown[] => {
    if (!isObject(value) || !Array.isArray(value.results)) return [value];
    refuseNewer(value, GRADE_VERSION);
    return value.results;
  });
  if (grades.length === 0) {
    throw new FileError('It holds no grades. Grade an exercise first.');
  }
  const exercises = new Map<string, Entry>();
  for (const [id, entry] of grades.map(entryOf)) {
    exercises.set(id, better(exercises.get(id), entry));
  }
  return { ...EMPTY, exercises: Object.fromEntries(exercises) };
}

export async function readProgress(file: Blob): Promise<Progress> {
  if (file.size > SIZE_LIMIT) {
    throw new FileError(
      `It is over ${SIZE_LIMIT / 1e6} MB, far more than progress needs. Check that it is the right file.`,
    );
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new FileError('The browser could not read it. Choose it again.');
  });
  const values = valuesIn(decode(new Uint8Array(bytes)));
  if (isTooDeep(values)) throw new FileError(FOREIGN);
  const [data] = values;
  if (values.length > 1 || !isObject(data) || data.format !== FORMAT) {
    return fromGrades(values);
  }
  refuseNewer(data, VERSION);
  const field = faultyField(data);
  if (field) {
    throw new FileError(
      `Its field “${field.slice(0, 80)}” is missing or damaged. Export it again.`,
    );
  }
  return data as Progress;
}

export function writeProgress(progress: Progress): string {
  return `${JSON.stringify(progress, undefined, 2)}\n`;
}
