import { SnippetError } from './error.ts';
import { scannerOf } from './language.ts';
import { ScanError } from './scanners/scan.ts';
import type { Scan } from './scanners/scan.ts';
import type { Source } from './source.ts';

export interface Line {
  /** From 1. */
  number: number;
  text: string;
  /** What is left of the line without its comments, trimmed. */
  code: string;
  /** The line break after it is part of a string. */
  endsInLiteral: boolean;
}

export interface PlacedComment {
  line: number;
  endLine: number;
  /** What stands between the delimiters, untrimmed. */
  text: string;
  /** With the delimiters. */
  raw: string;
}

/** A file's lines and comments, whatever its language. */
export interface Layout {
  lines: Line[];
  comments: PlacedComment[];
}

export function layOut(source: Source): Layout {
  const { text } = source;
  const breaks = [...text.matchAll(/\n/g)].map((match) => match.index);
  const lineAt = (offset: number): number => countBelow(breaks, offset) + 1;
  const { comments, literals } = scan(source, lineAt);

  const inLiteral = new Set<number>();
  for (const { start, end } of literals) {
    for (let n = lineAt(start), last = lineAt(end); n < last; n++) {
      inLiteral.add(n);
    }
  }

  let bare = '';
  let at = 0;
  for (const { start, end } of comments) {
    bare +=
      text.slice(at, start) + text.slice(start, end).replace(/[^\n]+/g, '');
    at = end;
  }
  const code = (bare + text.slice(at)).split('\n');

  return {
    lines: text.split('\n').map((line, index) => ({
      number: index + 1,
      text: line,
      code: code[index]?.trim() ?? '',
      endsInLiteral: inLiteral.has(index + 1),
    })),
    comments: comments.map((comment) => ({
      line: lineAt(comment.start),
      endLine: lineAt(comment.end - 1),
      text: comment.text,
      raw: text.slice(comment.start, comment.end).trim(),
    })),
  };
}

function scan(source: Source, lineAt: (offset: number) => number): Scan {
  try {
    const scanner = scannerOf(source.language);
    return scanner?.(source.text) ?? { comments: [], literals: [] };
  } catch (error) {
    if (!(error instanceof ScanError)) throw error;
    throw new SnippetError(
      source.file,
      lineAt(Math.min(error.offset, source.text.trimEnd().length)),
      `The file has a syntax error: ${error.message.replace(/\.$/, '')}.`,
      'Correct the syntax, so that its comments can be told from its strings.',
    );
  }
}

function countBelow(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
