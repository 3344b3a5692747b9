/** The habits that concern how elements are found. */
import ts from 'typescript';
import {
  classOf,
  isDomQuery,
  isInBodyOf,
  isRead,
  runsInPage,
  scriptTextOf,
  selectorOf,
} from '../calls.ts';
import type { Code, Finder } from '../code.ts';
import {
  argumentsOf,
  callOf,
  holderOf,
  memberOf,
  methodOf,
  nodesIn,
  ownerOf,
} from '../syntax.ts';

const DOM_QUERY =
  /\b(querySelector|getElementById|getElementsBy|closest\(|document\.evaluate)/;
const BY_PLACE = /:(nth|first|last)-|\bnth=|\/.*\[(\d+|last\(\)|position\(\))/;
/** A frame has no role, so its title is what a customer's screen reader says. */
const PLAIN_FRAME = /^iframe(\[title[*^]?=[^\]]+\])?$/;

const givesList = callOf('all|allTextContents|allInnerTexts|\\$\\$');
const reorders = callOf('map|slice|(to)?[rR]everse(d)?');

export const findSelector: Finder = (node, code) => {
  const selector = selectorOf(node, code);
  if (selector) {
    const texts = code.textsOf(selector);
    const isPlainFrame =
      methodOf(node) === 'frameLocator' &&
      texts.length > 0 &&
      texts.every((text) => PLAIN_FRAME.test(text));
    return isPlainFrame
      ? undefined
      : `\`${methodOf(node)}\` is given a selector here.`;
  }
  const isQuery =
    isDomQuery(node) ||
    (methodOf(node) === 'evaluate' && ownerOf(node)?.getText() === 'document');
  return (isQuery && runsInPage(node, code)) ||
    DOM_QUERY.test(scriptTextOf(node, code))
    ? 'A search from inside the page uses a selector too.'
    : undefined;
};

/** A list of elements, or of their texts, in the order of the page. */
function isElementList(expression: ts.Node, code: Code, depth = 0): boolean {
  return (
    depth < 10 &&
    code.valuesOf(expression).some((node) => {
      if (givesList(node)) return isRead(node, code);
      const owner = reorders(node) && ownerOf(node);
      if (owner) return isElementList(owner, code, depth + 1);
      const at = code.declarationOf(node);
      if (at && ts.isParameter(at))
        return (
          at.parent.parameters[0] === at &&
          /^(evaluateAll|\$\$eval)$/.test(methodOf(at.parent.parent))
        );
      return (
        (isDomQuery(node) || memberOf(node) === 'children') &&
        runsInPage(node, code)
      );
    })
  );
}

/** As against the counter of a loop, which visits every place. */
function isFixedPlace(index: ts.Node | undefined, code: Code): boolean {
  if (!index) return true;
  const at = code.declarationOf(index);
  if (at && ts.isVariableDeclaration(at) && ts.isForStatement(at.parent.parent))
    return false;
  return code
    .valuesOf(index)
    .some((one) => /^(-?\d+|\S+\.length - \d+)$/.test(one.getText()));
}

function picksFromList(node: ts.Node, code: Code): boolean {
  if (ts.isVariableDeclaration(node) && ts.isArrayBindingPattern(node.name))
    return (
      node.initializer !== undefined && isElementList(node.initializer, code)
    );
  const isIndexed = ts.isElementAccessExpression(node);
  const list =
    (isIndexed || /^(at|pop|shift|item)$/.test(methodOf(node))) &&
    ownerOf(node);
  const index = isIndexed ? node.argumentExpression : argumentsOf(node)[0];
  return list ? isFixedPlace(index, code) && isElementList(list, code) : false;
}

export const findPosition: Finder = (node, code) => {
  const selector = isDomQuery(node)
    ? argumentsOf(node)[0]
    : selectorOf(node, code);
  if (code.textsOf(selector).some((text) => BY_PLACE.test(text)))
    return 'This selector counts places.';
  return picksFromList(node, code) ||
    /^(first|last)ElementChild$/.test(memberOf(node))
    ? 'An index into a list of elements is a position too.'
    : undefined;
};

export const findHandle: Finder = (node, code) => {
  const method = methodOf(node);
  const isKept =
    method !== '' &&
    (ts.isVariableDeclaration(holderOf(node)) ||
      memberOf(holderOf(node)) !== '');
  const givesHandle =
    /^(\$\$?|elementHandles?|asElement)$/.test(method) ||
    (method === 'waitForSelector' && isKept) ||
    (method === 'evaluateHandle' &&
      nodesIn(node).some(
        (one) => ts.isIdentifier(one) && one.text === 'document',
      ));
  return givesHandle && classOf(node, code) !== ''
    ? `\`${method}\` gives a handle.`
    : undefined;
};

export const findLocatorInTest: Finder = (node, code) => {
  const builds =
    /^(getBy\w+|locator)$/.test(methodOf(node)) ||
    selectorOf(node, code) !== undefined;
  return builds && isInBodyOf(node, code, 'test', 'hook') ? '' : undefined;
};
