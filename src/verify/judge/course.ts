/** Rules about the course as a whole. */
import path from 'node:path';
import type { Book } from '../../evidence/book.ts';
import type { Shelf } from '../cache.ts';
import { exampleFiles, keyOf, type Course } from '../course.ts';
import type { Finding } from '../finding.ts';

const MOST_CHECKED = 0.05;

/** Configs and read-mes serve the whole folder; the site shows the captures. */
const ALWAYS_USED = /^examples\/([^/]+\.(config\.ts|json|md)|playground\/.*)$/;

const TYPE_IMPORT = /^import type [^;]* from ['"](\.[^'"]+)/gm;

function unusedFiles(
  root: string,
  course: Course,
  shelf: Shelf,
  jobs: Set<string>,
): Finding[] {
  const files = new Set(exampleFiles(root));
  const used = new Set(course.exhibits.map(({ file }) => file));
  for (const job of [
    ...jobs,
    ...[...files].filter((f) => ALWAYS_USED.test(f)),
  ]) {
    const inputs = shelf.recordOf(job)?.inputs ?? {};
    for (const input of [job, ...Object.keys(inputs)]) used.add(input);
  }
  // An import of types leaves no mark on a run, so it is read from the text.
  for (const file of used) {
    if (!file.endsWith('.ts') || !files.has(file)) continue;
    const text = shelf.readLines(file).join('\n');
    for (const [, target = ''] of text.matchAll(TYPE_IMPORT)) {
      used.add(path.posix.join(path.posix.dirname(file), target));
    }
  }
  return [...files]
    .filter((file) => !used.has(file))
    .map((file) => ({
      file,
      line: 1,
      cause: 'No lesson or exercise uses this example file.',
      remedy:
        'Show it in a lesson, use it from one that is shown, or delete it.',
    }));
}

function tooManyChecked(course: Course, book: Book): Finding[] {
  const proofs = Object.values(book.snippets);
  const total = proofs.length;
  const count = proofs.filter(({ kind }) => kind === 'checked').length;
  if (count < total * MOST_CHECKED) return [];
  const checked = course.exhibits.filter(
    (exhibit) => book.snippets[keyOf(exhibit) ?? '']?.kind === 'checked',
  );
  return checked.map(({ lesson, file }) => ({
    lesson,
    file,
    line: 1,
    cause: `${count} of ${total} snippets are checked but not run, and that must stay under 5%.`,
    remedy: 'Show a form that can be run, and tell the rest in the prose.',
  }));
}

/** `jobs` are those that a lesson shows or that prove something it shows. */
export function courseFindings(
  root: string,
  course: Course,
  book: Book,
  shelf: Shelf,
  jobs: Set<string>,
): Finding[] {
  return [
    ...unusedFiles(root, course, shelf, jobs),
    ...tooManyChecked(course, book),
  ];
}
