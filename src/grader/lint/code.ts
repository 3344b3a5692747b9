/** An answer's files as one whole, in which names and values can be followed. */
import ts from 'typescript';
import {
  argumentsOf,
  bare,
  holderOf,
  isFunction,
  isReference,
  keyOf,
  memberOf,
  methodOf,
  nodesIn,
  operandsOf,
  operatorOf,
  ownerOf,
  resultsOf,
  type FunctionNode,
  type Test,
} from './syntax.ts';

/** Gives nothing unless the node shows the habit, and then a reason, which is empty where it is plain. */
export type Finder = (node: ts.Node, code: Code) => string | undefined;

function moduleName(specifier: ts.Node | undefined): string {
  return specifier && ts.isStringLiteralLike(specifier)
    ? specifier.text.replace(/^node:/, '')
    : '';
}

/** The declaration that gives a function or a value its name. */
function namerOf(node: ts.Node): ts.Declaration | undefined {
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node))
    return node;
  const { parent } = node;
  const isNamed =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent);
  return isNamed && parent.initializer === node ? parent : undefined;
}

export class Code {
  readonly checker: ts.TypeChecker;
  readonly nodes: ts.Node[];
  private readonly files: Set<ts.SourceFile>;
  private readonly imported: Set<string>;
  private readonly steps = new Map<ts.Node, ts.Node[]>();
  private readonly uses = new Map<ts.Node, ts.Node[]>();

  constructor(checker: ts.TypeChecker, files: ts.SourceFile[]) {
    this.checker = checker;
    this.files = new Set(files);
    this.nodes = files.flatMap((file) => nodesIn(file));
    this.imported = new Set(
      this.nodes
        .filter((one) => ts.isImportSpecifier(one) || ts.isImportClause(one))
        .map(keyOf),
    );
  }

  /** Where in the answer a name is declared, through imports between its files. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    if (!isReference(node)) return undefined;
    let symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(
          ts.isElementAccessExpression(node) ? node.argumentExpression : node,
        );
    let found: ts.Declaration | undefined;
    const seen = new Set<ts.Symbol>();
    while (symbol && !seen.has(symbol)) {
      seen.add(symbol);
      const next = symbol.valueDeclaration ?? symbol.declarations?.[0];
      if (!next || !this.files.has(next.getSourceFile())) break;
      found = next;
      if (!(symbol.flags & ts.SymbolFlags.Alias)) break;
      symbol = this.checker.getImmediateAliasedSymbol(symbol);
    }
    return found;
  }

  usesOf(declaration: ts.Declaration): ts.Node[] {
    const known = this.uses.get(declaration);
    if (known) return known;
    const name = keyOf(declaration);
    // Resolving a name is slow, and only an import can change one.
    const mayBe = (node: ts.Node): boolean =>
      ts.isIdentifier(node)
        ? node.text === name || this.imported.has(node.text)
        : name !== '' && memberOf(node) === name;
    const found = this.nodes.filter(
      (node) => mayBe(node) && this.declarationOf(node) === declaration,
    );
    this.uses.set(declaration, found);
    return found;
  }

  usesOfFunction(fn: FunctionNode): ts.Node[] {
    const namer = namerOf(fn);
    return namer ? this.usesOf(namer) : [];
  }

  /** The uses of the variables in which an expression's value is kept. */
  usesOfResult(node: ts.Node): ts.Node[] {
    const holder = holderOf(node);
    if (!ts.isVariableDeclaration(holder)) return [];
    return [
      holder,
      ...nodesIn(holder.name).filter(ts.isBindingElement),
    ].flatMap((one) => this.usesOf(one));
  }

  /** What it is called outside the answer, such as `timers/promises.setTimeout`. */
  nameOf(expression: ts.Node, depth = 0): string {
    const node = bare(expression);
    if (depth > 20) return '';
    const of = (inner: ts.Node | undefined): string =>
      inner ? this.nameOf(inner, depth + 1) : '';
    if (ts.isCallExpression(node)) {
      if (methodOf(node) === 'bind') return of(ownerOf(node));
      if (of(node.expression).endsWith('promisify'))
        return of(node.arguments[0]);
      return /^(import|require)$/.test(node.expression.getText())
        ? moduleName(node.arguments[0])
        : '';
    }
    if (memberOf(node)) return `${of(ownerOf(node))}.${memberOf(node)}`;
    if (!ts.isIdentifier(node)) return '';
    const at = this.declarationOf(node);
    if (!at) return node.text;
    if (ts.isVariableDeclaration(at)) return of(at.initializer);
    if (ts.isBindingElement(at)) {
      const { initializer } = at.parent.parent;
      return `${of(initializer)}.${(at.propertyName ?? at.name).getText()}`;
    }
    const from = moduleName(
      ts.findAncestor(
        at,
        (one) => ts.isImportDeclaration(one) || ts.isExportDeclaration(one),
      )?.moduleSpecifier,
    );
    return ts.isImportSpecifier(at) || ts.isExportSpecifier(at)
      ? `${from}.${(at.propertyName ?? at.name).text}`
      : from;
  }

  private propertiesOf(objects: ts.Node[], key: string): ts.Node[] {
    const reached = new Set(objects);
    const found: ts.Node[] = [];
    for (const object of reached) {
      const literals = this.valuesOf(object).filter(
        ts.isObjectLiteralExpression,
      );
      for (const one of literals.flatMap(({ properties }) => [...properties])) {
        if (ts.isSpreadAssignment(one)) reached.add(one.expression);
        else if (keyOf(one) !== key) continue;
        else if (ts.isShorthandPropertyAssignment(one)) found.push(one.name);
        else found.push(ts.isPropertyAssignment(one) ? one.initializer : one);
      }
    }
    return found;
  }

  /** What is put into a variable, parameter or property, anywhere in the answer. */
  private givenTo(at: ts.Node): ts.Node[] {
    if (isFunction(at)) return ts.isGetAccessor(at) ? resultsOf(at) : [at];
    if (ts.isShorthandPropertyAssignment(at)) return [at.name];
    if (ts.isExportAssignment(at)) return [at.expression];
    const { initializer } = at as { initializer?: ts.Node };
    const given = initializer ? [initializer] : [];
    const itemsOf = (list: ts.Node): ts.Node[] =>
      this.valuesOf(list).flatMap((one) =>
        ts.isArrayLiteralExpression(one) ? [...one.elements] : [],
      );
    if (ts.isParameter(at)) {
      const index = at.parent.parameters.indexOf(at);
      const namer = namerOf(at.parent);
      for (const use of namer ? this.usesOf(namer) : []) {
        const passed = argumentsOf(use.parent);
        if (!passed.some((one) => one === use))
          given.push(...passed.slice(index, index + 1));
      }
    } else if (ts.isBindingElement(at)) {
      const whole = this.givenTo(at.parent.parent);
      const index = at.parent.elements.indexOf(at);
      given.push(
        ...(ts.isObjectBindingPattern(at.parent)
          ? this.propertiesOf(whole, (at.propertyName ?? at.name).getText())
          : whole.flatMap((one) => itemsOf(one).slice(index, index + 1))),
      );
    } else if (ts.isVariableDeclaration(at)) {
      const loop = at.parent.parent;
      if (ts.isForOfStatement(loop)) given.push(...itemsOf(loop.expression));
    }
    for (const use of this.usesOf(at as ts.Declaration)) {
      const [left, right] = operandsOf(use.parent);
      if (operatorOf(use.parent) === '=' && left === use && right)
        given.push(right);
    }
    return given;
  }

  /** One step towards its values. It is empty where there is none to take. */
  private stepsFrom(node: ts.Node): ts.Node[] {
    if (ts.isConditionalExpression(node))
      return [node.whenTrue, node.whenFalse];
    if (/^(\?\?|\|\|)$/.test(operatorOf(node))) return operandsOf(node);
    if (ts.isCallExpression(node))
      return this.functionsOf(node.expression).flatMap(resultsOf);
    const at = this.declarationOf(node);
    const given = at ? this.givenTo(at) : [];
    const owner = given.length === 0 && ownerOf(node);
    return owner ? this.propertiesOf([owner], memberOf(node)) : given;
  }

  /** The expressions that this one may stand for, through names and the answer's own functions. */
  valuesOf(expression: ts.Node): ts.Node[] {
    const reached = new Set([bare(expression)]);
    const values: ts.Node[] = [];
    for (const node of reached) {
      if (!this.steps.has(node)) {
        // A value that is made from itself then meets a dead end.
        this.steps.set(node, []);
        this.steps.set(node, this.stepsFrom(node));
      }
      const steps = this.steps.get(node) ?? [];
      if (steps.length === 0) values.push(node);
      for (const step of steps) reached.add(bare(step));
    }
    return values;
  }

  functionsOf(node: ts.Node | undefined): FunctionNode[] {
    return node ? this.valuesOf(node).filter(isFunction) : [];
  }

  /** The strings that it may be. A template gives its source. */
  textsOf(node: ts.Node | undefined): string[] {
    return (node ? this.valuesOf(node) : []).flatMap((one) => {
      if (ts.isStringLiteralLike(one)) return one.text;
      return ts.isTemplateExpression(one) ||
        (operatorOf(one) === '+' && nodesIn(one).some(ts.isStringLiteralLike))
        ? one.getText()
        : [];
    });
  }

  /** The values that a call may be given for one of its options. */
  optionOf(call: ts.Node, key: string): ts.Node[] {
    return this.propertiesOf([...argumentsOf(call)], key).flatMap((one) =>
      this.valuesOf(one),
    );
  }

  private spread(
    top: ts.Node,
    follow: (node: ts.Node) => ts.Node[],
  ): ts.Node[] {
    const tops = new Set([top]);
    return [
      ...tops.values().flatMap((one) => {
        const nodes = nodesIn(one);
        for (const next of nodes.filter(isReference).flatMap(follow))
          tops.add(next);
        return nodes;
      }),
    ];
  }

  /** All that may run when it does, in the answer's own functions too. */
  reachOf(top: ts.Node): ts.Node[] {
    return this.spread(top, (name) => this.functionsOf(name));
  }

  /** All that it may be waiting for, with promises that were begun earlier and kept. */
  awaitedBy(top: ts.Node): ts.Node[] {
    return this.spread(top, (name) =>
      this.valuesOf(name).filter(
        (one) =>
          isFunction(one) ||
          ts.isArrayLiteralExpression(one) ||
          (ts.isCallExpression(one) && !ts.isAwaitExpression(one.parent)),
      ),
    );
  }

  /** All that its value may be worked out from. */
  sourcesOf(top: ts.Node): ts.Node[] {
    return this.spread(top, (name) => this.valuesOf(name));
  }

  /** Whether it runs only inside such a node, wherever its function is used. */
  isOnlyWithin(node: ts.Node, test: Test, seen = new Set<ts.Node>()): boolean {
    if (ts.findAncestor(node, test)) return true;
    const named = ts.findAncestor(
      node,
      (one) => isFunction(one) && namerOf(one) !== undefined,
    );
    const namer = named && namerOf(named);
    if (!namer) return false;
    if (seen.has(namer)) return true;
    seen.add(namer);
    const uses = this.usesOf(namer);
    return (
      uses.length > 0 && uses.every((use) => this.isOnlyWithin(use, test, seen))
    );
  }
}
