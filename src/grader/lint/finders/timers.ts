/** Time that is bought from a timer, an option or the clock. */
import ts from 'typescript';
import {
  assertionOf,
  classOf,
  isPolling,
  runsInPage,
  scriptTextOf,
} from '../calls.ts';
import type { Code, Finder } from '../code.ts';
import {
  argumentsOf,
  callOf,
  holderOf,
  isInNewPromise,
  isReference,
  keyOf,
  methodOf,
  nodesIn,
  operandsOf,
  operatorOf,
  ownerOf,
  resultsOf,
} from '../syntax.ts';
import { exitsOf, isLoop } from './loops.ts';

const TIMER =
  /^((window|globalThis|global|self|timers([/.]promises)?)\.)?(default\.)?(setTimeout|setInterval|scheduler\.wait)$|^Atomics\.wait|\.waitForTimeout$/;
const SLEEP_PACKAGE = /^(delay|sleep|sleep-promise|p-sleep)(\.|$)/;
const CLOCK =
  /(^|\.)(Date\.now|performance\.now|process\.(hrtime|uptime)(\.bigint)?)$/;
const GIVES_UP = /abort|close|dispose|kill|console\./;

/** A person's pace. Anything slower is a wait. */
const LONGEST_KEY_PRESS_MS = 100;

const takesDelay = callOf('click|dblclick|press|pressSequentially|type');

/** A timer that nothing waits for, and that only gives up. */
function isDeadline(timer: ts.Node, code: Code): boolean {
  if (isInNewPromise(timer)) return false;
  const steps = code
    .functionsOf(argumentsOf(timer.parent)[0])
    .flatMap((callback) => nodesIn(callback))
    .filter((one) => ts.isCallExpression(one) || ts.isThrowStatement(one));
  return (
    steps.length > 0 &&
    steps.every(
      (one) =>
        ts.isThrowStatement(one) || GIVES_UP.test(one.expression.getText()),
    )
  );
}

function isTimer(node: ts.Node, code: Code): boolean {
  if (ts.isCallExpression(node)) {
    const name = code.nameOf(node.expression);
    const [first] = node.arguments;
    return (
      SLEEP_PACKAGE.test(name) ||
      (name.startsWith('child_process.') &&
        code.textsOf(first).some((text) => /^(sleep|timeout)\b/.test(text))) ||
      /\bset(Timeout|Interval)\b|\b(Date|performance)\.now\(\)[^;]*[<>]/.test(
        scriptTextOf(node, code),
      ) ||
      (methodOf(node) === 'animate' && runsInPage(node, code))
    );
  }
  if (!isReference(node)) return false;
  const name = code.nameOf(node);
  if (name === 'AbortSignal.timeout') {
    // As an option of a request it is a limit. Listened to, it is a timer.
    const uses = [node.parent, ...code.usesOfResult(node.parent)];
    return uses.some((use) =>
      /^(events\.)?once$|\.(addEventListener|onabort)$/.test(
        code.nameOf(
          ts.isCallExpression(use.parent) ? use.parent.expression : use.parent,
        ),
      ),
    );
  }
  // Under a new name, a timer is found where that name is used.
  const renames = (one: ts.Node): boolean => {
    const holder = holderOf(one);
    return (
      (ts.isVariableDeclaration(holder) &&
        code.usesOf(holder).every(ts.isIdentifier)) ||
      (ts.isCallExpression(holder) &&
        code.nameOf(holder) === name &&
        renames(holder))
    );
  };
  return TIMER.test(name) && !renames(node) && !isDeadline(node, code);
}

function exceeds(values: ts.Node[], limit: number): boolean {
  return values.some(
    (one) => !(ts.isNumericLiteral(one) && Number(one.text) <= limit),
  );
}

/** A reading of the clock, or a sum or comparison that is made with one. */
function isTime(
  expression: ts.Node,
  code: Code,
  seen = new Set<ts.Node>(),
): boolean {
  return code.valuesOf(expression).some((node) => {
    if (seen.has(node)) return false;
    seen.add(node);
    if (ts.isNewExpression(node)) return node.expression.getText() === 'Date';
    if (ts.isCallExpression(node) && CLOCK.test(code.nameOf(node.expression)))
      return true;
    const owner = /^(getTime|valueOf)$/.test(methodOf(node)) && ownerOf(node);
    const parts = /^([-+*/!<>]|[<>]=)$/.test(operatorOf(node))
      ? operandsOf(node)
      : [];
    return (owner ? [owner] : parts).some((one) => isTime(one, code, seen));
  });
}

/** What a loop or a polling call waits for. */
function signsOf(node: ts.Node, code: Code): ts.Node[] {
  if (isLoop(node)) return exitsOf(node);
  if (methodOf(node) === 'waitForFunction')
    return code.functionsOf(argumentsOf(node)[0]).flatMap(resultsOf);
  if (!isPolling(node, code)) return [];
  const polled = code.functionsOf(assertionOf(node, code)?.subject);
  return methodOf(node) === 'toPass'
    ? polled
        .flatMap((block) => code.reachOf(block))
        .flatMap((one) => assertionOf(one, code)?.subject ?? [])
    : polled.flatMap(resultsOf);
}

function waitsForTime(node: ts.Node, code: Code): boolean {
  const signs = signsOf(node, code);
  if (signs.length === 0) return false;
  if (isLoop(node)) {
    const isIdle =
      nodesIn(node.statement).length === 1 &&
      !nodesIn(node).some(ts.isCallExpression);
    return isIdle || signs.every((sign) => isTime(sign, code));
  }
  // A clock that the test controls is a part of the page's state.
  const isFaked =
    methodOf(node) === 'waitForFunction' &&
    code.nodes.some((one) => methodOf(one) === 'install');
  return (
    !isFaked &&
    signs.every(
      (sign) => isTime(sign, code) || /\+\+|--/.test(operatorOf(sign)),
    )
  );
}

export const findTimer: Finder = (node, code) => {
  if (isTimer(node, code))
    return 'A timer waits whether or not the page is ready.';
  if (
    takesDelay(node) &&
    classOf(node, code) !== '' &&
    exceeds(code.optionOf(node, 'delay'), LONGEST_KEY_PRESS_MS)
  )
    return 'A long `delay` is a sleep inside an action.';
  if (
    (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) &&
    keyOf(node) === 'slowMo' &&
    exceeds(
      code.valuesOf(
        ts.isPropertyAssignment(node) ? node.initializer : node.name,
      ),
      0,
    )
  )
    return '`slowMo` adds a sleep to every action.';
  return waitsForTime(node, code)
    ? 'This waits for nothing but time to pass.'
    : undefined;
};
