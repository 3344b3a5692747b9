/** Assertions on a value that was read from the page once. */
import ts from 'typescript';
import {
  assertionOf,
  assertionOn,
  isAction,
  isPolling,
  isRead,
  isRetryingAssertion,
  isWait,
} from '../calls.ts';
import type { Code, Finder } from '../code.ts';
import {
  argumentsOf,
  callOf,
  functionAround,
  memberOf,
  methodOf,
  operandsOf,
  operatorOf,
  ownerOf,
  ownNodes,
} from '../syntax.ts';

/** No retrying matcher quite takes the place of these. */
const isOpenEnded = callOf(
  'url|content|innerHTML|boundingBox|evaluate(All)?|\\$\\$?eval',
);
const keepsText = callOf(
  'trim\\w*|to(Lower|Upper)Case|toString|includes|startsWith|endsWith',
);

/** The reads whose result this is, give or take what a retrying matcher could do itself. */
function plainReads(
  expression: ts.Node,
  code: Code,
  seen = new Set<ts.Node>(),
): ts.Node[] {
  return code.valuesOf(expression).flatMap((node) => {
    if (seen.has(node)) return [];
    seen.add(node);
    if (isRead(node, code)) return isOpenEnded(node) ? [] : node;
    const owner =
      (keepsText(node) || memberOf(node) === 'length') && ownerOf(node);
    const parts = /^(!|[!=]==?)$/.test(operatorOf(node))
      ? operandsOf(node)
      : [];
    if (methodOf(node) === 'test' || /^(String|Boolean)\(/.test(node.getText()))
      parts.push(...argumentsOf(node));
    return (owner ? [owner] : parts).flatMap((one) =>
      plainReads(one, code, seen),
    );
  });
}

/** Whether something has been waited for since the last action before it. */
function hasSettled(node: ts.Node, code: Code): boolean {
  const steps = ownNodes(functionAround(node) ?? node)
    .filter((one) => ts.isAwaitExpression(one) && one.end <= node.pos)
    .map((step) => code.awaitedBy(step));
  const last = (test: (one: ts.Node, code: Code) => boolean): number =>
    steps.findLastIndex((step) => step.some((one) => test(one, code)));
  return last(isWait) >= last(isAction);
}

/** The value is wanted for a later step, and is only looked over on the way. */
function isKeptForLater(read: ts.Node, code: Code): boolean {
  return code
    .usesOfResult(read)
    .some(
      (use) =>
        !assertionOn(use, code) &&
        ts.findAncestor(use, (one) => assertionOf(one, code) !== undefined),
    );
}

export const findOneShot: Finder = (node, code) => {
  const assertion = assertionOf(node, code);
  if (!assertion?.subject || isRetryingAssertion(node, code)) return undefined;
  const { subject } = assertion;
  if (code.isOnlyWithin(node, (one) => isPolling(one, code))) return undefined;
  if (plainReads(subject, code).some((read) => !isKeptForLater(read, code)))
    return '';
  return !hasSettled(node, code) &&
    code.sourcesOf(subject).some((one) => isRead(one, code))
    ? 'Nothing has waited for the page since the last action.'
    : undefined;
};
