/** Missing awaits that ESLint's rules let through. */
import ts from 'typescript';
import {
  assertionOf,
  isAction,
  isListener,
  isNavigation,
  isRead,
  isRetryingAssertion,
  runsInPage,
} from '../calls.ts';
import type { Code, Finder } from '../code.ts';
import { callOf, methodOf, ownerOf } from '../syntax.ts';

const isChained = callOf('then|catch|finally');

function isDropped(node: ts.Node, code: Code): boolean {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent))
    return ts.isIdentifier(parent.name) && code.usesOf(parent).length === 0;
  if (ts.isParenthesizedExpression(parent)) return isDropped(parent, code);
  if (isChained(parent.parent) && ownerOf(parent.parent) === node)
    return isDropped(parent.parent, code);
  return ts.isExpressionStatement(parent) || ts.isVoidExpression(parent);
}

export const findMissingAwait: Finder = (node, code) => {
  if (!ts.isCallExpression(node)) return undefined;
  const assertion = assertionOf(node, code);
  if (
    assertion?.subject &&
    isRead(assertion.subject, code) &&
    methodOf(assertion.subject) !== 'url' &&
    !assertion.modifiers.some((one) => /^(resolves|rejects)$/.test(one))
  )
    return 'This asserts on a promise, and not on its result.';
  if (!isDropped(node, code)) return undefined;
  const isStep = (one: ts.Node): boolean =>
    isAction(one, code) || isNavigation(one) || isRetryingAssertion(one, code);
  const isOwnStep = code
    .functionsOf(node.expression)
    .some(
      (fn) =>
        ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async &&
        code.reachOf(fn).some(isStep),
    );
  return (isStep(node) || isOwnStep) &&
    !runsInPage(node, code) &&
    !code.isOnlyWithin(node, isListener)
    ? ''
    : undefined;
};
