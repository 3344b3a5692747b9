import { SnippetError } from './error.ts';
import { keepsTabs, scannerOf } from './language.ts';
import { layOut } from './layout.ts';
import type { Layout, Line } from './layout.ts';
import { nearest } from './nearest.ts';
import { outline } from './regions.ts';
import type { Outline, Region } from './regions.ts';
import { readSource } from './source.ts';
import type { Source } from './source.ts';
import { tidy } from './tidy.ts';

export interface Snippet {
  file: string;
  region: string | undefined;
  language: string;
  code: string;
  /** For each line of `code`, its line in the file, from 1. */
  lines: number[];
}

export interface Comment {
  line: number;
  endLine: number;
  /** Without its delimiters, trimmed. */
  text: string;
}

/** Cuts a region out of a file, or with no region, gives the whole file. */
export function cutSnippet(
  root: string,
  file: string,
  region?: string,
): Snippet {
  const source = readSource(root, file);
  const name = region?.normalize('NFC');
  const lines = name === undefined ? wholeFile(source) : linesOf(source, name);
  return {
    file: source.file,
    region: name,
    language: source.language,
    ...tidy(lines, keepsTabs(source.language)),
  };
}

/** The regions that can be cut; `checkSource` tells of the others. */
export function listRegions(root: string, file: string): Region[] {
  return parse(readSource(root, file)).regions.map((region) => ({ ...region }));
}

/** Every problem of a file, also those that spoil no region, in line order. */
export function checkSource(root: string, file: string): SnippetError[] {
  try {
    const source = readSource(root, file);
    const errors = parse(source).problems.map(({ error }) => error);
    if (errors.length === 0) wholeFile(source);
    return errors;
  } catch (error) {
    if (error instanceof SnippetError) return [error];
    throw error;
  }
}

/** Every comment of a file, region markers included. */
export function commentsOf(source: Source): Comment[] {
  return parse(source).comments.map(({ line, endLine, text }) => ({
    line,
    endLine,
    text: text.trim(),
  }));
}

type Parsed = Outline & Pick<Layout, 'comments'>;

// The text itself is the key to freshness: a size and a time can both survive an edit.
const lastParsed = new Map<string, Source & Parsed>();

function parse(source: Source): Parsed {
  const last = lastParsed.get(source.file);
  if (last?.text === source.text && last.language === source.language)
    return last;
  const layout = layOut(source);
  const parsed = { ...source, ...layout, ...outline(source.file, layout) };
  lastParsed.set(source.file, parsed);
  return parsed;
}

function wholeFile(source: Source): Line[] {
  const { lines } = parse(source);
  if (lines.some(({ code }) => code !== '')) return lines;
  throw new SnippetError(
    source.file,
    1,
    'The file is empty: it holds no code.',
    'Write the code to be shown, or show another file.',
  );
}

function linesOf(source: Source, name: string): Line[] {
  const { lines, regions, problems } = parse(source);
  const found = regions.find((region) => region.name === name);
  if (found) {
    return lines.filter(
      ({ number }) => number > found.line && number < found.endLine,
    );
  }
  const problem = problems.find(({ region }) => region === name);
  if (problem) throw problem.error;

  const names = [
    ...regions.map((region) => region.name),
    ...problems.flatMap(({ region }) => region ?? []),
  ];
  const guess = nearest(name, names);
  throw new SnippetError(
    source.file,
    regions.find((region) => region.name === guess)?.line ?? 1,
    `The file has no region "${name}".`,
    guess ? `Did you mean "${guess}"?` : howToMark(source, name, names),
  );
}

function howToMark(source: Source, name: string, names: string[]): string {
  if (!scannerOf(source.language) || source.language === 'csv') {
    return 'A file of this kind is shown whole: leave the region out.';
  }
  const mark = `Put the code between the comments "#region ${name}" and "#endregion"`;
  if (names.length === 0) return `${mark}.`;
  return `${mark}, or choose one of: ${[...new Set(names)].join(', ')}.`;
}
