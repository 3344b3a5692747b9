import { parseExpression } from '@babel/parser';
import type { Node } from '@babel/types';

/** The value of `{"a"}`, `{3}` or `{true}`; undefined for anything computed. */
export function literalOf(expression: string): string | true | undefined {
  const node = parse(expression);
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
      return String(node.value);
    case 'BooleanLiteral':
      return node.value || undefined;
    case 'TemplateLiteral':
      if (node.expressions.length > 0) return undefined;
      return node.quasis[0]?.value.cooked ?? undefined;
    default:
      return undefined;
  }
}

/** Names what in an expression could put a block of code on the page. */
export function codeInExpression(expression: string): string | undefined {
  for (const node of nodesIn(parse(expression))) {
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') return 'JSX';
    if (node.type === 'ImportExpression') return 'an import';
    const text =
      (node.type === 'StringLiteral' && node.value) ||
      (node.type === 'TemplateElement' && node.value.cooked);
    if (text && /[\r\n]/.test(text)) return 'a multi-line string';
  }
  return undefined;
}

function parse(expression: string): Node | undefined {
  try {
    return parseExpression(expression, {
      sourceType: 'module',
      plugins: ['jsx'],
      errorRecovery: true,
      attachComment: false,
    });
  } catch {
    // MDX has accepted it, so it is a comment, a spread or nothing at all.
    return undefined;
  }
}

function* nodesIn(value: unknown): Generator<Node> {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value) yield value as Node;
  for (const inner of Object.values(value)) yield* nodesIn(inner);
}
