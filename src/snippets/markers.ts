import type { Layout } from './layout.ts';

export interface Marker {
  opens: boolean;
  /** In NFC; empty when none is given. */
  name: string;
  line: number;
  endLine: number;
  /** The width of the space before it, with a tab as two. */
  indent: number;
  /** No code shares its line, so the line can be dropped. */
  alone: boolean;
}

const MARKER = /^#(end)?region(?![\p{L}\p{N}_-])([^]*)$/u;

export function markersOf({ lines, comments }: Layout): Marker[] {
  return comments.flatMap(({ line, endLine, text, raw }) => {
    // Where `#` starts a comment, editors fold a bare `#region` too.
    const match = MARKER.exec(text.trim()) ?? MARKER.exec(raw);
    if (!match) return [];
    const own = lines.slice(line - 1, endLine);
    const inJsxBraces = own[0]?.text.trim() === `{${raw}}`;
    return {
      opens: match[1] === undefined,
      name: (match[2] ?? '').trim().normalize('NFC'),
      line,
      endLine,
      indent: own[0]?.text.replaceAll('\t', '  ').search(/\S/) ?? 0,
      alone: inJsxBraces || own.every(({ code }) => code === ''),
    };
  });
}
