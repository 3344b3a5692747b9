import { ScanError } from './scan.ts';
import type { Scan } from './scan.ts';

const COMMENT = /(?<=^|[\s;&|(])#[^\n]*/y;
const SINGLE_QUOTED = /\$'(?:\\[^]|[^'\\])*'|'[^']*'/y;
/** In these, `#` starts no comment and `<<` no here-document. */
const OPAQUE = /\$\{[^{}\n]*\}|\(\([^\n]*?\)\)|<<</y;
const HERE_DOCUMENT = /<<-?[ \t]*((?:'[^'\n]*'|"[^"\n]*"|[^\s;&|()<>'"])+)/y;

export function scanShell(text: string): Scan {
  const scan: Scan = { comments: [], literals: [] };
  /** Quotes and brackets not yet closed: `"$(echo "a")"` nests them. */
  const open: { closer: string; start: number }[] = [];
  const awaited: { word: string; start: number }[] = [];
  let at = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function skipHereDocuments(): void {
    for (const { word, start } of awaited.splice(0)) {
      const body = at;
      let line: RegExpExecArray | null;
      do line = take(/[^\n]*\n|[^\n]+/y);
      while (line && line[0].trim() !== word);
      if (!line) throw new ScanError(`No line "${word}" ends this text`, start);
      scan.literals.push({ start: body, end: line.index });
    }
  }

  function stepInCode(start: number): void {
    const char = text[start];
    if (take(COMMENT)) {
      scan.comments.push({ start, end: at, text: text.slice(start + 1, at) });
    } else if (take(SINGLE_QUOTED)) {
      scan.literals.push({ start, end: at });
    } else if (char === "'") {
      throw new ScanError('Unterminated string', start);
    } else if (!take(OPAQUE)) {
      const word = take(HERE_DOCUMENT)?.[1]?.replace(/['"\\]/g, '');
      if (word === undefined) at++;
      else awaited.push({ word, start });
      if (char === '"') open.push({ closer: '"', start });
      if (char === '(') open.push({ closer: ')', start });
      if (char === '\n') skipHereDocuments();
    }
  }

  while (at < text.length) {
    const start = at;
    const innermost = open.at(-1);
    if (text[at] === '\\') {
      at += 2;
    } else if (innermost && text[at] === innermost.closer) {
      at++;
      open.pop();
    } else if (innermost?.closer !== '"') {
      stepInCode(start);
    } else if (take(/\$\((?!\()/y)) {
      open.push({ closer: ')', start });
    } else if (text[at++] === '\n') {
      scan.literals.push({ start, end: at });
    }
  }
  const quote = open.find(({ closer }) => closer === '"');
  if (quote) throw new ScanError('Unterminated string', quote.start);
  return scan;
}
