/** The habits that tie one test to another. */
import ts from 'typescript';
import { declares, runsInPage } from '../calls.ts';
import type { Code, Finder } from '../code.ts';
import {
  argumentsOf,
  bare,
  callOf,
  functionAround,
  isReference,
  methodOf,
  operandsOf,
  operatorOf,
  ownerOf,
} from '../syntax.ts';

const changesList = callOf('push|unshift|splice|pop|shift|set|add');

/** Whether it runs as the file loads, and so once for all the tests. */
function runsOnLoad(node: ts.Node, code: Code): boolean {
  const fn = functionAround(node);
  if (!fn) return true;
  const runsAtOnce =
    declares(fn.parent, code) === 'group' ||
    (ts.isCallExpression(fn.parent) &&
      /^(forEach|map|flatMap|reduce)$/.test(methodOf(fn.parent)));
  return runsAtOnce && runsOnLoad(fn, code);
}

function changedBy(node: ts.Node, code: Code): ts.Node | undefined {
  if (/^(([-+*/]|\?\?|\|\||&&)?=|\+\+|--)$/.test(operatorOf(node)))
    return operandsOf(node)[0];
  if (!ts.isCallExpression(node)) return undefined;
  if (code.nameOf(node.expression) === 'Object.assign')
    return argumentsOf(node)[0];
  // A method of the answer's own may have such a name, and change nothing.
  return changesList(node) && !code.declarationOf(node.expression)
    ? ownerOf(node)
    : undefined;
}

function rootOf(node: ts.Node): ts.Node {
  const owner = !ts.isCallExpression(node) && ownerOf(node);
  return owner ? rootOf(owner) : node;
}

export const findSharedState: Finder = (node, code) => {
  const changed = changedBy(node, code);
  if (!changed || runsOnLoad(node, code) || runsInPage(node, code))
    return undefined;
  const root = rootOf(bare(changed));
  const at = code.declarationOf(root);
  const isShared = at
    ? !ts.isParameter(at) && runsOnLoad(at, code)
    : /^(process|globalThis|global)$/.test(root.getText());
  return isShared
    ? `\`${root.getText()}\` outlives the test that changes it.`
    : undefined;
};

export const findHook: Finder = (node, code) =>
  declares(node, code) === 'hook' ? '' : undefined;

export const findSerialMode: Finder = (node, code) => {
  const isSerial =
    methodOf(node) === 'configure'
      ? code
          .optionOf(node, 'mode')
          .some((one) => !code.textsOf(one).includes('parallel'))
      : isReference(node) && code.nameOf(node).endsWith('.describe.serial');
  return isSerial ? '' : undefined;
};
