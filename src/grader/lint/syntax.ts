/** Questions that one file's syntax tree can answer. */
import ts from 'typescript';

export type Test = (node: ts.Node) => boolean;

export type FunctionNode =
  | ts.ArrowFunction
  | ts.FunctionExpression
  | ts.FunctionDeclaration
  | ts.MethodDeclaration
  | ts.GetAccessorDeclaration
  | ts.ConstructorDeclaration;

export function isFunction(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

/** The node and all within it, but for types and what `enters` refuses. */
export function nodesIn(top: ts.Node, enters: Test = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    found.push(node);
    node.forEachChild((child) => {
      if (!ts.isTypeNode(child) && enters(child)) visit(child);
    });
  };
  visit(top);
  return found;
}

/** Those that belong to the same function as `top`, or to `top` if it is one. */
export function ownNodes(top: ts.Node): ts.Node[] {
  return nodesIn(top, (node) => !isFunction(node));
}

export function functionAround(node: ts.Node): FunctionNode | undefined {
  return ts.findAncestor(node.parent, isFunction);
}

export function isInNewPromise(node: ts.Node): boolean {
  const isPromise = (one: ts.Node): boolean =>
    ts.isNewExpression(one) && one.expression.getText() === 'Promise';
  return ts.findAncestor(node, isPromise) !== undefined;
}

function isWrapper(node: ts.Node): node is ts.AwaitExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** The expression without its brackets, casts and `await`. */
export function bare(node: ts.Node): ts.Node {
  return isWrapper(node) ? bare(node.expression) : node;
}

/** What holds the expression, beyond its brackets, casts and `await`. */
export function holderOf({ parent }: ts.Node): ts.Node {
  return isWrapper(parent) ? holderOf(parent) : parent;
}

export function keyOf({ name }: ts.NamedDeclaration): string {
  return name && 'text' in name ? name.text : '';
}

/** The `b` of `a.b` and of `a['b']`. */
export function memberOf(node: ts.Node): string {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isElementAccessExpression(node) &&
    ts.isStringLiteralLike(node.argumentExpression)
    ? node.argumentExpression.text
    : '';
}

/** The `a` of `a.b`, `a[b]` and `a.b()`. */
export function ownerOf(node: ts.Node): ts.Node | undefined {
  const access = ts.isCallExpression(node) ? bare(node.expression) : node;
  return ts.isPropertyAccessExpression(access) ||
    ts.isElementAccessExpression(access)
    ? bare(access.expression)
    : undefined;
}

/** The `b` of `a.b()`. It is empty for anything but a call of a method. */
export function methodOf(node: ts.Node): string {
  return ts.isCallExpression(node) ? memberOf(bare(node.expression)) : '';
}

export function argumentsOf(node: ts.Node): readonly ts.Expression[] {
  return ts.isCallExpression(node) ? node.arguments : [];
}

/** Tests for a call of one of these methods, given as a regular expression. */
export function callOf(methods: string): Test {
  const pattern = new RegExp(`^(${methods})$`);
  return (node) => pattern.test(methodOf(node));
}

export function operatorOf(node: ts.Node): string {
  if (ts.isBinaryExpression(node)) return node.operatorToken.getText();
  return ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)
    ? (ts.tokenToString(node.operator) ?? '')
    : '';
}

export function operandsOf(node: ts.Node): ts.Node[] {
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  return ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)
    ? [node.operand]
    : [];
}

/** False for the name in a declaration, and for the `b` of `a.b`. */
export function isReference(node: ts.Node): boolean {
  if (!ts.isIdentifier(node)) return memberOf(node) !== '';
  const parent = node.parent as ts.NamedDeclaration & {
    propertyName?: ts.Node;
  };
  return (
    ts.isShorthandPropertyAssignment(parent) ||
    (parent.name !== node && parent.propertyName !== node)
  );
}

export function resultsOf(fn: FunctionNode): ts.Node[] {
  if (fn.body && !ts.isBlock(fn.body)) return [fn.body];
  return ownNodes(fn)
    .filter(ts.isReturnStatement)
    .flatMap(({ expression }) => expression ?? []);
}
