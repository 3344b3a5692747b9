/** Failures that the answer catches and then carries on from. */
import ts from 'typescript';
import { assertionOf, assertionOn, isListener, isPolling } from '../calls.ts';
import type { Code } from '../code.ts';
import {
  argumentsOf,
  bare,
  holderOf,
  isInNewPromise,
  methodOf,
  ownerOf,
} from '../syntax.ts';

/** A `throw` under an `if` lets some failures through, and so does not count. */
function alwaysThrows(
  body: ts.Node | undefined,
  code: Code,
  depth = 0,
): boolean {
  if (!body || depth > 5) return false;
  if (ts.isThrowStatement(body)) return true;
  if (ts.isBlock(body))
    return body.statements.some((one) => alwaysThrows(one, code, depth));
  if (ts.isExpressionStatement(body) || ts.isReturnStatement(body))
    return alwaysThrows(body.expression, code, depth);
  const call = bare(body);
  return (
    ts.isCallExpression(call) &&
    (/^(Promise\.reject|assert\.fail)$/.test(code.nameOf(call.expression)) ||
      code
        .functionsOf(call.expression)
        .some((fn) => alwaysThrows(fn.body, code, depth + 1)))
  );
}

/** The outcome is kept, and the test then insists that it was a success. */
function mustSucceed(node: ts.Node, code: Code): boolean {
  return [node, ...code.usesOfResult(node)].some((use) => {
    const assertion = assertionOn(use, code);
    if (!assertion || assertion.matcher === 'toPass') return false;
    const expectsNothing =
      /^toBe(Null|Undefined|Falsy)$/.test(assertion.matcher) ||
      argumentsOf(assertion.call).some((one) =>
        /^(false|null|undefined|.rejected.)$/.test(one.getText()),
      );
    return expectsNothing === assertion.modifiers.includes('not');
  });
}

function guardedBy(node: ts.Node, code: Code): ts.Node[] {
  if (ts.isTryStatement(node)) {
    const { tryBlock, catchClause } = node;
    return catchClause && !alwaysThrows(catchClause.block, code)
      ? [tryBlock]
      : [];
  }
  const assertion = assertionOf(node, code);
  if (assertion?.subject && assertion.modifiers.includes('rejects'))
    return [assertion.subject];
  const method = methodOf(node);
  if (method === 'allSettled')
    return mustSucceed(node, code) ? [] : [...argumentsOf(node)];
  const handler = argumentsOf(node)[['catch', 'then'].indexOf(method)];
  const promise = ownerOf(node);
  if (!handler || !promise) return [];
  // Unawaited, it only keeps a promise that is awaited later from being reported.
  const isAside =
    (ts.isExpressionStatement(node.parent) ||
      ts.isVoidExpression(holderOf(node))) &&
    !isInNewPromise(node);
  const throws = code
    .functionsOf(handler)
    .some((fn) => alwaysThrows(fn.body, code));
  return isAside || throws || mustSucceed(node, code) ? [] : [promise];
}

/** All that runs under this node and whose failure it hides. */
export function swallowedBy(node: ts.Node, code: Code): ts.Node[] {
  const guarded = guardedBy(node, code);
  // Polling goes on to its own verdict, and no test waits for a listener.
  const isHarmless = (one: ts.Node): boolean =>
    isListener(one) || isPolling(one, code);
  if (guarded.length === 0 || code.isOnlyWithin(node, isHarmless)) return [];
  return guarded.flatMap((one) => code.awaitedBy(one));
}
