import { ScanError } from './scan.ts';
import type { Scan } from './scan.ts';

const STRING = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/.source;
const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/.source;
const BARE_URL = /url\([^"')]*\)/.source;

export function scanCss(text: string): Scan {
  return scanTokens(text, [STRING, BLOCK_COMMENT, BARE_URL, '\\\\[^]']);
}

/** JSON with comments has the strings and comments of CSS, and `//` besides. */
export function scanJsonc(text: string): Scan {
  return scanTokens(text, [STRING, BLOCK_COMMENT, '//[^\\n]*']);
}

function scanTokens(text: string, patterns: string[]): Scan {
  const scan: Scan = { comments: [], literals: [] };
  for (const match of text.matchAll(new RegExp(patterns.join('|'), 'gi'))) {
    const [token] = match;
    const span = { start: match.index, end: match.index + token.length };
    if (token.startsWith('//')) {
      scan.comments.push({ ...span, text: token.slice(2) });
    } else if (!token.startsWith('/*')) {
      scan.literals.push(span);
    } else if (token.endsWith('*/')) {
      scan.comments.push({ ...span, text: token.slice(2, -2) });
    } else {
      throw new ScanError('Unterminated comment', span.start);
    }
  }
  return scan;
}
