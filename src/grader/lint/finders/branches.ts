/** Branches that can skip or choose a check, or that follow the page. */
import ts from 'typescript';
import {
  assertionOf,
  declares,
  isAction,
  isInBodyOf,
  isListener,
  isNavigation,
  isRead,
  isRoute,
  runsInPage,
} from '../calls.ts';
import type { Code, Finder } from '../code.ts';
import {
  argumentsOf,
  callOf,
  functionAround,
  nodesIn,
  operatorOf,
  ownNodes,
} from '../syntax.ts';
import { targetOf } from './loops.ts';
import { swallowedBy } from './swallowed.ts';

const SKIPS = 'This can skip a check, or choose between checks.';
const FOLLOWS_PAGE = 'This depends on what the page happens to show.';

const isWrite = callOf('post|put|patch|delete');
const isSkip = callOf('skip|fixme|fail');

interface Branch {
  condition: ts.Node;
  arms: ts.Node[];
}

function branchOf(node: ts.Node): Branch | undefined {
  if (ts.isIfStatement(node)) {
    const { expression, thenStatement, elseStatement } = node;
    return {
      condition: expression,
      arms: [thenStatement, elseStatement ?? []].flat(),
    };
  }
  if (ts.isSwitchStatement(node))
    return { condition: node.expression, arms: [...node.caseBlock.clauses] };
  if (ts.isConditionalExpression(node))
    return { condition: node.condition, arms: [node.whenTrue, node.whenFalse] };
  return ts.isBinaryExpression(node) &&
    /^(&&|\|\||\?\?)$/.test(operatorOf(node))
    ? { condition: node.left, arms: [node.right] }
    : undefined;
}

/** What comes after `node` in `scope`. */
function restOf(scope: ts.Node | undefined, node: ts.Node): ts.Node[] {
  return scope ? nodesIn(scope).filter(({ pos }) => pos >= node.end) : [];
}

/** For each `return`, `break` and `continue` in the branch, what it jumps over. */
function jumpedOver(branch: ts.Node): ts.Node[][] {
  return ownNodes(branch).flatMap((jump) => {
    if (ts.isReturnStatement(jump))
      return [restOf(functionAround(jump), branch)];
    const target = ts.isBreakOrContinueStatement(jump) && targetOf(jump);
    return target && target.pos < branch.pos ? [restOf(target, branch)] : [];
  });
}

/** It gives nothing but a matcher's argument, and does so by singling out one row. */
function choosesExpected(
  node: ts.Node,
  { condition }: Branch,
  code: Code,
): boolean {
  const singlesOut =
    ts.isSwitchStatement(node) ||
    nodesIn(condition).some(ts.isStringLiteralLike);
  if (!singlesOut || !isInBodyOf(node, code, 'test')) return false;
  const isExpected = (one: ts.Node): boolean =>
    ts.findAncestor(
      one,
      (part) =>
        !ts.isSourceFile(part) &&
        assertionOf(part.parent, code) !== undefined &&
        argumentsOf(part.parent).some((argument) => argument === part),
    ) !== undefined;
  const assigned = ownNodes(node).flatMap((one) => {
    const at =
      ts.isBinaryExpression(one) &&
      operatorOf(one) === '=' &&
      code.declarationOf(one.left);
    return at ? code.usesOf(at).filter(({ pos }) => pos >= node.end) : [];
  });
  const uses = [...assigned, ...code.usesOfResult(node)];
  return isExpected(node) || (uses.length > 0 && uses.every(isExpected));
}

function judgeBranch(
  node: ts.Node,
  branch: Branch,
  code: Code,
): string | undefined {
  const isCheck = (one: ts.Node): boolean =>
    assertionOf(one, code) !== undefined;
  const isStep = (one: ts.Node): boolean =>
    isAction(one, code) || isNavigation(one) || isWrite(one);
  const reach = (nodes: ts.Node[]): ts.Node[] =>
    nodes.filter(ts.isCallExpression).flatMap((one) => code.reachOf(one));
  const paths = [
    ...branch.arms.map((arm) => nodesIn(arm)),
    ...jumpedOver(node),
  ].map(reach);
  // Each of the tests that a branch declares still takes one path.
  if (paths.flat().some((one) => declares(one, code))) return undefined;

  const sources = code.sourcesOf(branch.condition);
  const isInTest = isInBodyOf(node, code, 'test');
  // Checks on a step that arranges data are part of that step.
  const mayArrange =
    !sources.some(ts.isAwaitExpression) &&
    (!isInTest || reach(restOf(functionAround(node), node)).some(isCheck));
  const skips = (path: ts.Node[], index: number): boolean =>
    path.some(isSkip) ||
    (path.some(isCheck) &&
      !(
        mayArrange &&
        path.some(isStep) &&
        (index < branch.arms.length || !isInTest)
      ));
  if (paths.some(skips)) return SKIPS;

  if (sources.some((one) => isRead(one, code))) {
    const onlyThrows = branch.arms.every((arm) =>
      ownNodes(arm).some(ts.isThrowStatement),
    );
    const isOwnChoice =
      isInTest &&
      !ts.isBinaryExpression(node) &&
      !onlyThrows &&
      // A callback that picks from a list, or turns text into a number, decides nothing.
      ts.getCombinedModifierFlags(
        functionAround(node) ?? (node as ts.Declaration),
      ) & ts.ModifierFlags.Async;
    if (isOwnChoice || paths.flat().some(isStep)) return FOLLOWS_PAGE;
    return undefined;
  }
  return choosesExpected(node, branch, code) ? SKIPS : undefined;
}

export const findBranch: Finder = (node, code) => {
  const branch = branchOf(node);
  let why: string | undefined;
  if (branch) why = judgeBranch(node, branch, code);
  else if (swallowedBy(node, code).some((one) => assertionOf(one, code)))
    why = SKIPS;
  else if (
    isSkip(node) &&
    argumentsOf(node)
      .slice(0, 1)
      .flatMap((one) => code.sourcesOf(one))
      .some(ts.isAwaitExpression)
  )
    why = SKIPS;
  const isAside = (one: ts.Node): boolean => isRoute(one) || isListener(one);
  return why && !runsInPage(node, code) && !code.isOnlyWithin(node, isAside)
    ? why
    : undefined;
};
