/** Puts a probe before every statement of a file, as Playwright compiles it. */
import type * as Babel from '@babel/types';
import type { Probe } from '../../evidence/record.ts';

type Node = Babel.Node;

/** Makes the expression that reports probe number `index` as reached. */
export type ProbeCall = (index: number) => Babel.Expression;

/** Their first argument is turned into text and run in the browser. */
const BROWSER_CALLS = new Set([
  'evaluate',
  'evaluateAll',
  'evaluateHandle',
  'addInitScript',
  'waitForFunction',
  '$eval',
  '$$eval',
]);

const TEST_MODIFIERS = new Set(['only', 'fail', 'skip', 'fixme']);

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

function childrenOf(node: Node): Node[] {
  return Object.entries(node)
    .filter(([key]) => !key.endsWith('Comments'))
    .flatMap(([, value]: [string, unknown]) => [value].flat().filter(isNode));
}

function descendantsOf(node: Node): Node[] {
  return childrenOf(node).flatMap((child) => [child, ...descendantsOf(child)]);
}

function isFunction(node: Node | null | undefined): boolean {
  return (
    node?.type === 'ArrowFunctionExpression' ||
    node?.type === 'FunctionExpression'
  );
}

function memberName(node: Node): string {
  return node.type === 'MemberExpression' && node.property.type === 'Identifier'
    ? node.property.name
    : '';
}

function declaresTest(statement: Node): boolean {
  if (statement.type !== 'ExpressionStatement') return false;
  const call = statement.expression;
  if (call.type !== 'CallExpression') return false;
  if (isFunction(call.arguments[0]) || !isFunction(call.arguments.at(-1))) {
    return false;
  }
  let callee: Node = call.callee;
  while (
    callee.type === 'MemberExpression' &&
    TEST_MODIFIERS.has(memberName(callee))
  ) {
    callee = callee.object;
  }
  return callee.type === 'Identifier' && /test$|^it$/i.test(callee.name);
}

/** Types, imports and hoisted functions do nothing where they stand. */
function isExecutable(statement: Node): boolean {
  if (statement.type === 'ExportNamedDeclaration') {
    return !!statement.declaration && isExecutable(statement.declaration);
  }
  return !/^(TS|Import|ExportAll|Function|Empty|Block)/.test(statement.type);
}

/** Changes `program` in place, and gives its probes. The first is the file. */
export function instrument(program: Babel.Program, call: ProbeCall): Probe[] {
  const probes: Probe[] = [];
  const everything = descendantsOf(program);
  const inBrowser = new Set<Node>();

  function probe(kind: Probe['kind'], node: Node): Babel.Expression {
    const line = node.loc?.start.line ?? 1;
    probes.push({ kind, line, endLine: node.loc?.end.line ?? line });
    return call(probes.length - 1);
  }

  function watched(
    kind: Probe['kind'],
    expression: Babel.Expression,
    standsFor: Node = expression,
  ): Babel.Expression {
    const expressions = [probe(kind, standsFor), expression];
    return { type: 'SequenceExpression', expressions };
  }

  function watchedList(statements: Babel.Statement[]): Babel.Statement[] {
    return statements.flatMap((statement): Babel.Statement[] => {
      if (!isExecutable(statement)) return [statement];
      const kind = declaresTest(statement) ? 'test' : 'statement';
      const expression = probe(kind, statement);
      return [{ type: 'ExpressionStatement', expression }, statement];
    });
  }

  function watchedBody(body: Babel.Statement): Babel.Statement {
    if (body.type === 'BlockStatement') return body;
    const statements = watchedList([body]);
    return { type: 'BlockStatement', body: statements, directives: [] };
  }

  /** A fallback value on a line that ran is no dead line; an action is. */
  function watchedOperand(operand: Babel.Expression, previous: Node) {
    const hasOwnLine =
      (operand.loc?.start.line ?? 0) > (previous.loc?.end.line ?? 0);
    const acts = [operand, ...descendantsOf(operand)].some(
      (node) => node.type === 'AwaitExpression',
    );
    return hasOwnLine || acts ? watched('operand', operand) : operand;
  }

  function functionNamed(name: string): Node | undefined {
    return everything.find(
      (node) =>
        (node.type === 'FunctionDeclaration' ||
          (node.type === 'VariableDeclarator' && isFunction(node.init))) &&
        node.id?.type === 'Identifier' &&
        node.id.name === name,
    );
  }

  /** Code that runs in the browser cannot report, so it counts with its call. */
  function setAsideBrowserCode(node: Babel.CallExpression): void {
    const name = memberName(node.callee);
    if (!BROWSER_CALLS.has(name)) return;
    const position = name.startsWith('$') ? 1 : 0;
    const argument = node.arguments[position];
    if (argument && isFunction(argument)) inBrowser.add(argument);
    if (argument?.type !== 'Identifier') return;
    const declaration = functionNamed(argument.name);
    if (!declaration) return;
    inBrowser.add(declaration);
    node.arguments[position] = watched('statement', argument, declaration);
  }

  function visit(node: Node): void {
    if (inBrowser.has(node)) return;
    childrenOf(node).forEach(visit);

    if (node.type === 'SwitchCase') {
      node.consequent = watchedList(node.consequent);
    } else if (/^(Program|BlockStatement|StaticBlock)$/.test(node.type)) {
      const block = node as Babel.BlockStatement;
      block.body = watchedList(block.body);
    } else if (/^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type)) {
      const loop = node as Babel.Loop;
      loop.body = watchedBody(loop.body);
    } else if (node.type === 'IfStatement') {
      node.consequent = watchedBody(node.consequent);
      node.alternate &&= watchedBody(node.alternate);
    } else if (node.type === 'ArrowFunctionExpression') {
      if (node.body.type !== 'BlockStatement') {
        node.body = watched('statement', node.body);
      }
    } else if (
      node.type === 'ClassProperty' ||
      node.type === 'ClassPrivateProperty'
    ) {
      node.value &&= watched('statement', node.value);
    } else if (node.type === 'ConditionalExpression') {
      node.alternate = watchedOperand(node.alternate, node.consequent);
      node.consequent = watchedOperand(node.consequent, node.test);
    } else if (node.type === 'LogicalExpression') {
      node.right = watchedOperand(node.right, node.left);
    }
  }

  const expression = probe('module', program);
  for (const node of everything) {
    if (node.type === 'CallExpression') setAsideBrowserCode(node);
  }
  visit(program);
  program.body.unshift({ type: 'ExpressionStatement', expression });
  return probes;
}
