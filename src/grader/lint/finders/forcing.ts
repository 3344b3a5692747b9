/** Actions that skip the checks that a customer's would have to pass. */
import ts from 'typescript';
import { classOf, isAction, runsInPage, scriptTextOf } from '../calls.ts';
import type { Code, Finder } from '../code.ts';
import {
  argumentsOf,
  callOf,
  memberOf,
  methodOf,
  operandsOf,
  operatorOf,
  ownerOf,
} from '../syntax.ts';

const PRESS =
  /^((dbl)?click|submit|(mouse|pointer)(down|up)|touch(start|end))$/;
const ACTS = /\.(click|submit|requestSubmit|remove)\(/;
const CLEARS_THE_WAY = /(pointer-events|display)\s*:\s*none/;

const actsInPage = callOf('click|submit|requestSubmit|remove|removeChild');

function isScripted(node: ts.Node, code: Code): boolean {
  if (methodOf(node) === 'dispatchEvent') {
    return argumentsOf(node)
      .flatMap((one) => code.sourcesOf(one))
      .some((one) => ts.isStringLiteralLike(one) && PRESS.test(one.text));
  }
  const [target] = operatorOf(node) === '=' ? operandsOf(node) : [];
  const changes =
    actsInPage(node) ||
    (target &&
      /^(value|checked|disabled|hidden|display|pointerEvents)$/.test(
        memberOf(target),
      ));
  return (
    (changes === true && runsInPage(node, code)) ||
    ACTS.test(scriptTextOf(node, code)) ||
    (methodOf(node) === 'addStyleTag' &&
      code
        .optionOf(node, 'content')
        .some((one) => CLEARS_THE_WAY.test(one.getText())))
  );
}

export const findForcing: Finder = (node, code) => {
  if (isScripted(node, code))
    return 'A script can do to a page what no customer can.';
  if (!isAction(node, code)) return undefined;
  const isBlind =
    /^(Mouse|Touchscreen)$/.test(classOf(node, code)) ||
    /^(mouse|touchscreen)$/.test(memberOf(ownerOf(node) ?? node));
  if (isBlind) return 'A click at a point skips the same checks as `force`.';
  return code
    .optionOf(node, 'force')
    .some((one) => !/^(false|undefined)$/.test(one.getText()))
    ? ''
    : undefined;
};
