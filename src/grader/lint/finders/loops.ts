/** Loops that go on until something happens, as against those over a list. */
import ts from 'typescript';
import { bare, operandsOf, operatorOf, ownNodes } from '../syntax.ts';

export type Loop = ts.WhileStatement | ts.DoStatement | ts.ForStatement;

export function isLoop(node: ts.Node): node is Loop {
  return (
    ts.isWhileStatement(node) ||
    ts.isDoStatement(node) ||
    ts.isForStatement(node)
  );
}

/** The loop or `switch` that a `break` or `continue` belongs to. */
export function targetOf(jump: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    jump,
    (one) =>
      ts.isIterationStatement(one, false) ||
      (ts.isBreakStatement(jump) && ts.isSwitchStatement(one)),
  );
}

function partsOf(condition: ts.Node): ts.Node[] {
  const node = bare(condition);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return [];
  return /^(&&|\|\|)$/.test(operatorOf(node))
    ? operandsOf(node).flatMap(partsOf)
    : [node];
}

/** What can end it: a condition, or a `break` or `return` that has none. */
export function exitsOf(loop: Loop): ts.Node[] {
  const condition = ts.isForStatement(loop) ? loop.condition : loop.expression;
  const jumps = ownNodes(loop.statement).filter(
    (one) =>
      ts.isReturnStatement(one) ||
      (ts.isBreakStatement(one) && targetOf(one) === loop),
  );
  const guards = jumps.map((jump) => {
    const guard = ts.findAncestor(
      jump,
      (one) => one === loop || ts.isIfStatement(one),
    );
    return guard && ts.isIfStatement(guard) ? guard.expression : jump;
  });
  return [...(condition ? [condition] : []), ...guards].flatMap(partsOf);
}
