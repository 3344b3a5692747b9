import type * as Parse5 from 'parse5';
import { scanCss } from './css.ts';
import { load, ScanError } from './scan.ts';
import type { Scan, Scanner, Span } from './scan.ts';
import { scriptScanner } from './script.ts';

type Node = Parse5.DefaultTreeAdapterTypes.Node;
type Element = Parse5.DefaultTreeAdapterTypes.Element;

export function scanHtml(text: string): Scan {
  const { parse } = load('parse5') as typeof Parse5;
  const scan: Scan = { comments: [], literals: [] };

  function visit(node: Node): void {
    if ('data' in node && node.sourceCodeLocation) {
      scan.comments.push({
        ...spanOf(node.sourceCodeLocation),
        text: node.data,
      });
    }
    if ('tagName' in node && node.sourceCodeLocation) {
      const { attrs = {} } = node.sourceCodeLocation;
      scan.literals.push(...Object.values(attrs).map(spanOf));
      if (['pre', 'textarea'].includes(node.tagName)) {
        scan.literals.push(spanOf(node.sourceCodeLocation));
      }
      const inner = innerScanner(node);
      const body = node.childNodes[0]?.sourceCodeLocation;
      if (inner && body) scanInner(inner, text, spanOf(body), scan);
    }
    if ('content' in node) visit(node.content);
    if ('childNodes' in node) node.childNodes.forEach(visit);
  }

  visit(parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false }));
  // The parser moves misplaced elements, and their comments with them.
  scan.comments.sort((a, b) => a.start - b.start);
  return scan;
}

function spanOf(location: Parse5.Token.Location): Span {
  return { start: location.startOffset, end: location.endOffset };
}

function innerScanner({ tagName, attrs }: Element): Scanner | undefined {
  if (tagName === 'style') return scanCss;
  const type = attrs.find(({ name }) => name === 'type')?.value ?? '';
  const isScript =
    tagName === 'script' && /^(|module|.*javascript)$/i.test(type);
  return isScript ? scriptScanner() : undefined;
}

function scanInner(inner: Scanner, text: string, body: Span, into: Scan): void {
  const move = <T extends Span>(span: T): T => ({
    ...span,
    start: span.start + body.start,
    end: span.end + body.start,
  });
  try {
    const { comments, literals } = inner(text.slice(body.start, body.end));
    into.comments.push(...comments.map(move));
    into.literals.push(...literals.map(move));
  } catch (error) {
    if (!(error instanceof ScanError)) throw error;
    throw new ScanError(error.message, error.offset + body.start);
  }
}
