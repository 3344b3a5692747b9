/** The lines of a listing that work only inside the course, and their notes. */
import type { Snippet, Source } from '../../snippets/index.ts';
import { mentionsIn, type Mention } from './mentions.ts';
import { readNotes, type Note } from './notes.ts';

/** A note, cut down to what one listing uses. */
export interface UsedNote extends Pick<Note, 'atWork' | 'link'> {
  uses: { name: string; does: string }[];
}

export interface Scaffolding {
  /** Indexes of shown lines. */
  lines: Set<number>;
  notes: UsedNote[];
  /** What the listing takes from the course's helpers that has no note. */
  unexplained: Mention[];
}

/** The course as it stood at one moment. */
interface Course {
  root: string;
  source(file: string): Source;
}

const HELPERS = /^(examples\/support|demo-app)\//;

const notesOf = new WeakMap<Course, Note[]>();
const mentionsOf = new WeakMap<Source, Mention[]>();

/** The text that a note without a file looks for. */
function textsIn({ code, lines }: Snippet, notes: Note[]): Mention[] {
  const texts = notes
    .flatMap(({ from, does }) => (from ? [] : Object.keys(does)))
    .filter((key) => key !== 'test.fail');
  return code
    .split('\n')
    .flatMap((shown, index) =>
      texts
        .filter((key) => shown.toLowerCase().includes(key.toLowerCase()))
        .map((key) => ({ key, name: key, line: lines[index] ?? 0 })),
    );
}

export function scaffoldingOf(course: Course, snippet: Snippet): Scaffolding {
  const found: Scaffolding = { lines: new Set(), notes: [], unexplained: [] };
  if (!snippet.file.startsWith('examples/')) return found;

  const notes = notesOf.get(course) ?? readNotes(course.root);
  notesOf.set(course, notes);
  const source = course.source(snippet.file);
  const inFile = mentionsOf.get(source) ?? mentionsIn(source);
  mentionsOf.set(source, inFile);
  const shown = [...inFile, ...textsIn(snippet, notes)]
    .filter(({ line }) => snippet.lines.includes(line))
    .sort((a, b) => a.line - b.line);

  const used = new Map<Note, Map<string, string>>();
  for (const mention of shown) {
    const { from, key, name, line } = mention;
    const note = notes.find(
      (one) => one.from === from && Object.hasOwn(one.does, key),
    );
    if (note) {
      found.lines.add(snippet.lines.indexOf(line));
      const uses = used.get(note) ?? new Map<string, string>();
      used.set(note, uses.set(name, note.does[key] ?? ''));
    } else if (HELPERS.test(from ?? '')) {
      found.unexplained.push(mention);
    }
  }
  found.notes = [...used].map(([{ atWork, link }, uses]) => ({
    uses: [...uses].map(([name, does]) => ({ name, does })),
    atWork,
    link,
  }));
  return found;
}

/** Plain text in which backticks mark code. */
export function sentencesOf({ uses, atWork }: UsedNote): string {
  const here = uses.map(({ name, does }) => `\`${name}\` ${does}`).join('; ');
  return `${here}. At work, ${atWork}.`;
}
