import type * as Babel from '@babel/parser';
import { load, ScanError } from './scan.ts';
import type { Scan, Scanner, Span } from './scan.ts';

interface Token extends Span {
  /** A string for a comment. */
  type: string | { label: string };
}

export function scriptScanner(...plugins: Babel.ParserPlugin[]): Scanner {
  return (text): Scan => {
    const tree = parseScript(text, plugins);
    return {
      comments: (tree.comments ?? []).map(({ start, end, value }) => ({
        start: start ?? 0,
        end: end ?? 0,
        text: value,
      })),
      // Comments and JSX text aside, only a string or a template spans lines.
      literals: (tree.tokens as Token[])
        .filter(
          ({ type }) => typeof type !== 'string' && type.label !== 'jsxText',
        )
        .filter(({ start, end }) => text.slice(start, end).includes('\n'))
        .map(({ start, end }) => ({ start, end })),
    };
  };
}

function parseScript(
  text: string,
  plugins: Babel.ParserPlugin[],
): ReturnType<typeof Babel.parse> {
  const { parse } = load('@babel/parser') as typeof Babel;
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      plugins: [...plugins, 'decorators', 'decoratorAutoAccessors'],
      tokens: true,
      attachComment: false,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    const message = error.message.replace(/ \(\d+:\d+\)$/, '');
    throw new ScanError(message, Number(error.pos));
  }
}
