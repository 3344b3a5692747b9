import type * as Yaml from 'yaml';
import { load, ScanError } from './scan.ts';
import type { Scan } from './scan.ts';

export function scanYaml(text: string): Scan {
  const { CST, Lexer, parseAllDocuments } = load('yaml') as typeof Yaml;
  const [error] = parseAllDocuments(text, { prettyErrors: false }).flatMap(
    (document) => document.errors,
  );
  if (error) throw new ScanError(error.message, error.pos[0]);

  const scan: Scan = { comments: [], literals: [] };
  let start = 0;
  let inBlock = false;
  let scalarIsNext = false;
  for (const token of new Lexer().lex(text)) {
    // The lexer adds these signals; they take up no room in the text.
    if (token === CST.DOCUMENT || token === CST.FLOW_END) continue;
    if (token === CST.SCALAR) {
      scalarIsNext = true;
      continue;
    }
    const end = start + token.length;
    if (scalarIsNext) {
      if (inBlock) scan.literals.push({ start, end });
      scalarIsNext = inBlock = false;
    } else if (CST.tokenType(token) === 'comment') {
      scan.comments.push({ start, end, text: token.slice(1) });
    } else if (CST.tokenType(token) === 'block-scalar-header') {
      inBlock = true;
    }
    start = end;
  }
  return scan;
}
