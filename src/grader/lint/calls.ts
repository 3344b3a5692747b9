/** Tells Playwright's kinds of call apart. */
import ts from 'typescript';
import type { Code } from './code.ts';
import {
  argumentsOf,
  bare,
  callOf,
  isFunction,
  memberOf,
  methodOf,
  ownerOf,
  type FunctionNode,
} from './syntax.ts';

export const isRoute = callOf('route|routeWebSocket|addInitScript');
export const isListener = callOf('on|once|addListener|addLocatorHandler');
export const isNavigation = callOf('goto|reload|goBack|goForward');
export const isPageScript = callOf(
  'evaluate(All|Handle)?|\\$\\$?eval|waitForFunction',
);
export const isDomQuery = callOf(
  'querySelector(All)?|getElementById|getElementsBy\\w+|closest',
);

const ACTION = callOf(
  'click|dblclick|tap|hover|focus|(un)?check|setChecked|fill|clear|press|pressSequentially|type|selectOption|selectText|setInputFiles|dragTo|dragAndDrop|scrollIntoViewIfNeeded',
);
const READ = callOf(
  'textContent|innerText|innerHTML|inputValue|getAttribute|allTextContents|allInnerTexts|is(Visible|Hidden|Enabled|Disabled|Checked|Editable)|count|all|title|url|content|ariaSnapshot|boundingBox|evaluate(All)?|\\$\\$?(eval)?',
);
const WAIT = callOf('waitFor(?!Timeout)\\w*');
const RETRYING = callOf(
  'toPass|toBe(Attached|Checked|Disabled|Editable|Empty|Enabled|Focused|Hidden|InViewport|Visible)|toContain(Text|Class)|toHave(?!Length|Property)\\w+|toMatchAriaSnapshot',
);

function methodDeclaration(
  call: ts.Node,
  code: Code,
): ts.Declaration | undefined {
  const owner = ownerOf(call);
  const type = owner && code.checker.getTypeAtLocation(owner);
  return type?.getNonNullableType().getProperty(methodOf(call))
    ?.declarations?.[0];
}

/** The class, such as `Locator`. It is `any` without types, and empty if not Playwright's. */
export function classOf(call: ts.Node, code: Code): string {
  const declaration = methodDeclaration(call, code);
  if (!declaration) return 'any';
  const { parent } = declaration;
  return ts.isInterfaceDeclaration(parent) &&
    /\/playwright(-core)?\/types\//.test(parent.getSourceFile().fileName)
    ? parent.name.text
    : '';
}

export function runsInPage(node: ts.Node, code: Code): boolean {
  return code.isOnlyWithin(
    node,
    (one) =>
      (isFunction(one) || ts.isIdentifier(one)) &&
      (isPageScript(one.parent) || methodOf(one.parent) === 'addInitScript'),
  );
}

/** Code for the page that is handed over as a string. */
export function scriptTextOf(call: ts.Node, code: Code): string {
  return isPageScript(call)
    ? code.textsOf(argumentsOf(call)[0]).join('\n')
    : '';
}

export function isAction(node: ts.Node, code: Code): boolean {
  return ACTION(node) && classOf(node, code) !== '' && !runsInPage(node, code);
}

/** It looks at the page once. */
export function isRead(node: ts.Node, code: Code): boolean {
  if (!READ(node)) return false;
  const kind = classOf(node, code);
  if (kind !== 'any') return /^(Page|Frame|Locator|ElementHandle)$/.test(kind);
  return (
    methodOf(node) !== 'url' || /page$/i.test(ownerOf(node)?.getText() ?? '')
  );
}

export interface Assertion {
  call: ts.Node;
  subject: ts.Node | undefined;
  matcher: string;
  /** Such as `not` and `rejects`, and `poll` for `expect.poll`. */
  modifiers: string[];
}

function isExpect(node: ts.Node, code: Code): boolean {
  // One that is configured or extended may have any name.
  const head = (memberOf(node) && ownerOf(node)) || node;
  return (
    /\bexpect\b/.test(`${code.nameOf(node)} ${head.getText()}`) ||
    code.checker.getTypeAtLocation(head).getProperty('poll') !== undefined
  );
}

/** The parts of `expect(subject).not.matcher()`, or of a call of Node's `assert`. */
export function assertionOf(node: ts.Node, code: Code): Assertion | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const matcher = methodOf(node);
  if (!/^to[A-Z]/.test(matcher)) {
    return /^assert\b/.test(code.nameOf(node.expression))
      ? {
          call: node,
          subject: node.arguments[0],
          matcher: 'assert',
          modifiers: [],
        }
      : undefined;
  }
  const modifiers: string[] = [];
  let head = ownerOf(node);
  while (head && memberOf(head)) {
    modifiers.push(memberOf(head));
    head = ownerOf(head);
  }
  if (!head || !ts.isCallExpression(head) || !isExpect(head.expression, code))
    return undefined;
  return {
    call: node,
    subject: head.arguments[0],
    matcher,
    modifiers: [...modifiers, methodOf(head)],
  };
}

/** The assertion of whose subject this node is a part. */
export function assertionOn(node: ts.Node, code: Code): Assertion | undefined {
  const call = ts.findAncestor(node, (one) => {
    const subject = assertionOf(one, code)?.subject;
    return (
      subject !== undefined &&
      subject.pos <= node.pos &&
      node.end <= subject.end
    );
  });
  return call && assertionOf(call, code);
}

/** `expect.poll` or `toPass`, with its matcher. */
export function isPolling(node: ts.Node, code: Code): boolean {
  const assertion = assertionOf(node, code);
  return (
    assertion?.matcher === 'toPass' ||
    assertion?.modifiers.includes('poll') === true
  );
}

export function isRetryingAssertion(node: ts.Node, code: Code): boolean {
  return (
    assertionOf(node, code) !== undefined &&
    (RETRYING(node) || isPolling(node, code))
  );
}

export function isWait(node: ts.Node, code: Code): boolean {
  return (
    (WAIT(node) && classOf(node, code) !== '') ||
    isRetryingAssertion(node, code)
  );
}

/** Without types, a selector shows as one argument more than a locator's method takes. */
const TAKES_NONE = callOf(
  'click|dblclick|tap|hover|focus|(un)?check|textContent|innerText|innerHTML|inputValue|is(Visible|Hidden|Enabled|Disabled|Checked|Editable)',
);
const TAKES_ONE = callOf(
  'fill|type|press|selectOption|setChecked|setInputFiles|getAttribute|dispatchEvent',
);
const ALWAYS = callOf(
  '\\$\\$?(eval)?|waitForSelector|frameLocator|dragAndDrop',
);

/** The selector, if this call is given one. */
export function selectorOf(call: ts.Node, code: Code): ts.Node | undefined {
  const [first, second] = argumentsOf(call);
  if (!first) return undefined;
  const isLocator = methodOf(call) === 'locator';
  if (!(isLocator || ALWAYS(call) || TAKES_NONE(call) || TAKES_ONE(call)))
    return undefined;
  const kind = classOf(call, code);
  if (kind === '') return undefined;
  if (ALWAYS(call) || /^(Page|Frame)$/.test(kind)) return first;
  const { flags } = code.checker.getTypeAtLocation(first);
  const isText =
    flags & ts.TypeFlags.StringLike || code.textsOf(first).length > 0;
  if (!isText || !(isLocator || kind === 'any')) return undefined;
  const hasValue =
    second && !code.valuesOf(second).some(ts.isObjectLiteralExpression);
  return isLocator || TAKES_NONE(call) || hasValue ? first : undefined;
}

/** What a call does with the function that it ends with. An extended `test` may have any name. */
export function declares(
  node: ts.Node,
  code: Code,
): 'test' | 'hook' | 'group' | undefined {
  const last = argumentsOf(node).at(-1);
  if (!last || !ts.isCallExpression(node)) return undefined;
  const name = `${code.nameOf(node.expression)} ${node.expression.getText()}`;
  if (/\b(before|after)(Each|All)( |$)/.test(name)) return 'hook';
  if (/\bdescribe(\.(only|skip|fixme|serial|parallel))*( |$)/.test(name))
    return 'group';
  if (node.arguments.length < 2) return undefined;
  const callee = /^(only|skip|fixme|fail)$/.test(methodOf(node))
    ? ownerOf(node)
    : bare(node.expression);
  if (!callee || !ts.isIdentifier(callee)) return undefined;
  const type = code.checker.getTypeAtLocation(callee);
  const isTest = ({ parameters: [fixtures] }: FunctionNode): boolean =>
    type.flags & ts.TypeFlags.Any
      ? fixtures !== undefined && ts.isObjectBindingPattern(fixtures.name)
      : type.getProperty('beforeEach') !== undefined;
  return code.functionsOf(last).some(isTest) ? 'test' : undefined;
}

/** Whether it stands in a test's own function, or in a hook's where asked. */
export function isInBodyOf(
  node: ts.Node,
  code: Code,
  ...kinds: string[]
): boolean {
  const isDeclared = ({ parent }: ts.Node): boolean =>
    kinds.includes(declares(parent, code) ?? '');
  return (
    ts.findAncestor(
      node.parent,
      (one) =>
        isFunction(one) && [one, ...code.usesOfFunction(one)].some(isDeclared),
    ) !== undefined
  );
}
