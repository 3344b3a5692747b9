import type { Scan, Span } from './scan.ts';

/** For formats in which a comment is a whole line that starts with `#`. */
export function scanHashLines(text: string): Scan {
  const comments = [...text.matchAll(/^[ \t]*#(.*)/gm)].map((match) => ({
    ...spanOf(match),
    text: match[1] ?? '',
  }));
  return { comments, literals: [] };
}

/** CSV has no comments, but a quoted field may span lines. */
export function scanCsv(text: string): Scan {
  const fields = text.matchAll(/(?<=^|[,;\t])"(?:[^"]|"")*"/gm);
  return { comments: [], literals: [...fields].map(spanOf) };
}

function spanOf(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length };
}
