/** Reads what authors have written about the course's scaffolding. */
import { existsSync, globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';
import { LessonError } from '../lesson-error.ts';

export const NOTES_FILE = 'src/content/scaffolding.yaml';

const text = z.string().trim().min(1);

const noteSchema = z.strictObject({
  /** With a file, `does` is keyed by its exports; without, by text in a line. */
  from: text.optional(),
  does: z.record(text, text),
  atWork: text,
  lesson: text,
  section: text,
});

export interface Link {
  /** From the root of the site. */
  address: string;
  text: string;
}

export type Note = z.infer<typeof noteSchema> & {
  /** Absent in a course that has dropped the lesson or the section. */
  link: Link | undefined;
};

function linkTo(root: string, slug: string, heading: string): Link | undefined {
  const [file] = globSync(`src/content/lessons/*/${slug}.mdx`, { cwd: root });
  if (!file) return undefined;
  const lines = readFileSync(path.join(root, file), 'utf8').split('\n');
  const headings = lines.map((line) => /^#{2,} (.*)/.exec(line.trim())?.[1]);
  if (!headings.includes(heading)) return undefined;
  const anchor = heading
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  return { address: `/lessons/${slug}/#${anchor}`, text: heading };
}

/** A course may have no notes at all. */
export function readNotes(root: string): Note[] {
  const file = path.join(root, NOTES_FILE);
  if (!existsSync(file)) return [];
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(file, 'utf8'), {
    lineCounter,
    prettyErrors: false,
  });
  const fault = (cause: string, offset = 0): LessonError =>
    new LessonError(
      `${NOTES_FILE}:${lineCounter.linePos(offset).line}: ${cause}. docs/components.md describes every field.`,
    );

  const [error] = document.errors;
  if (error) throw fault(`This is not YAML. ${error.message}`, error.pos[0]);
  const parsed = z.array(noteSchema).safeParse(document.toJS() ?? []);
  if (!parsed.success) {
    const { path: keys = [], message = '' } = parsed.error.issues[0] ?? {};
    const note = document.getIn(keys.slice(0, 1), true);
    throw fault(
      `${keys.slice(1).join('.') || 'The note'}: ${message}`,
      isNode(note) ? note.range?.[0] : 0,
    );
  }
  return parsed.data.map((note) => ({
    ...note,
    link: linkTo(root, note.lesson, note.section),
  }));
}
