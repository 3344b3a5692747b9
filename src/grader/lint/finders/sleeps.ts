/** Every way of buying time in place of waiting for a sign. */
import ts from 'typescript';
import {
  assertionOf,
  isAction,
  isNavigation,
  isPolling,
  isRead,
  isRoute,
  isWait,
} from '../calls.ts';
import type { Code, Finder } from '../code.ts';
import {
  argumentsOf,
  callOf,
  methodOf,
  operatorOf,
  ownerOf,
} from '../syntax.ts';
import { exitsOf, isLoop } from './loops.ts';
import { swallowedBy } from './swallowed.ts';
import { findTimer } from './timers.ts';

const waitsToRead = callOf(
  'textContent|innerText|innerHTML|inputValue|getAttribute',
);
const isClick = callOf('click|dblclick|tap');

/** A second press of such a control goes somewhere, or does its work twice. */
const CHANGES_THINGS = /\b(link|add|save|place|pay|post)\b/i;
/** Pressing such a control in a loop works through a list. */
const STEPS_ON = /\b(remove|delete|next|more)\b/i;

/** The words by which a pressed control was found, if this call presses one. */
function pressedBy(call: ts.Node, code: Code): string | undefined {
  const isEnter =
    methodOf(call) === 'press' &&
    code.textsOf(argumentsOf(call).at(-1)).includes('Enter');
  if (!(isClick(call) || isEnter) || !isAction(call, code)) return undefined;
  return code
    .sourcesOf(ownerOf(call) ?? call)
    .filter(
      (one) =>
        ts.isStringLiteralLike(one) || ts.isRegularExpressionLiteral(one),
    )
    .map((one) => one.getText())
    .join(' ');
}

function triesAgain(node: ts.Node, code: Code): boolean {
  const readsPage = (one: ts.Node): boolean =>
    code.sourcesOf(one).some((source) => isRead(source, code));
  const isReload = (one: ts.Node): boolean => methodOf(one) === 'reload';
  const repeats = (
    block: ts.Node,
    isRetry: (words: string) => boolean,
  ): boolean =>
    code.reachOf(block).some((one) => {
      const words = pressedBy(one, code);
      return words === undefined ? isNavigation(one) : isRetry(words);
    });

  if (ts.isIfStatement(node))
    return code.reachOf(node).some(isReload) && readsPage(node.expression);
  if (isLoop(node)) {
    // A counter's limit may be a count of elements, and is still only a limit.
    const exits = exitsOf(node).filter(
      (exit) =>
        !(
          ts.isForStatement(node) &&
          exit === node.condition &&
          /^<=?$/.test(operatorOf(exit))
        ),
    );
    if (exits.some((exit) => ts.isStatement(exit) || readsPage(exit)))
      return repeats(node, (words) => !STEPS_ON.test(words));
    const steps = code.reachOf(node.statement);
    return steps.some(isReload) && !steps.some((one) => assertionOf(one, code));
  }
  // Repeating a harmless click in `toPass` is a sound way to outwait hydration.
  const block = isPolling(node, code) && assertionOf(node, code)?.subject;
  return block ? repeats(block, (words) => CHANGES_THINGS.test(words)) : false;
}

const findWait: Finder = (node, code) => {
  const canTimeOut = (one: ts.Node): boolean =>
    isWait(one, code) ||
    isAction(one, code) ||
    (waitsToRead(one) && isRead(one, code));
  if (swallowedBy(node, code).some(canTimeOut))
    return 'A wait that is allowed to time out is a sleep.';
  return triesAgain(node, code)
    ? 'Loading the page or acting again until it works only buys time.'
    : undefined;
};

export const findSleep: Finder = (node, code) => {
  const why = findTimer(node, code) ?? findWait(node, code);
  // A route handler may hold a response back: that slows the shop, not the test.
  return why && !code.isOnlyWithin(node, isRoute) ? why : undefined;
};
