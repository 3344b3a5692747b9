/**
 * Lint rules that keep an example working when it is pasted into a project from
 * `npm init playwright`, which is CommonJS and often on Node 20. They are plain
 * JavaScript, as an editor may run ESLint on that Node too.
 */
import ts from 'typescript';

/** @typedef {import('eslint').Rule.RuleModule} RuleModule */
/**
 * @typedef {object} TypeServices
 * @property {ts.Program} program
 * @property {(node: object) => ts.Symbol | undefined} getSymbolAtLocation
 */

const FIND_FILES =
  'Use test.info().file, import the JSON, or export __dirname from a .cjs file beside this one.';

const COMMONJS_NAMES = ['__dirname', '__filename', 'require'];

/** @type {RuleModule} */
const eitherModuleKind = {
  meta: {
    messages: {
      meta: `import.meta stops a file from loading in a CommonJS project. ${FIND_FILES}`,
      commonjs: `{{name}} does not exist in an ES module. ${FIND_FILES}`,
      await:
        'A top-level await stops a file from loading in a CommonJS project. Move it into a test, a fixture or a hook.',
    },
  },
  create: (context) => ({
    'MetaProperty[meta.name="import"]'(
      /** @type {import('eslint').Rule.Node} */ node,
    ) {
      context.report({ node, messageId: 'meta' });
    },
    ':matches(AwaitExpression, ForOfStatement[await=true], VariableDeclaration[kind="await using"]):not(:function *)'(
      /** @type {import('eslint').Rule.Node} */ node,
    ) {
      context.report({ node, messageId: 'await' });
    },
    Program(program) {
      const { through } = context.sourceCode.getScope(program);
      for (const { identifier: node } of through) {
        if (!COMMONJS_NAMES.includes(node.name)) continue;
        const data = { name: node.name };
        context.report({ node, messageId: 'commonjs', data });
      }
    },
  }),
};

/** TypeScript's libraries from ES2024 on, but for the parts that Node 20 has. */
const NEWER_LIBRARY =
  /\/lib\.(?!es2024\.(string|regexp|sharedmemory)\.)es(next|202[4-9]|20[3-9]\d)\.[^/]*$/;

/**
 * Node's types date an API with every release line that gained it, as in
 * "since v21.7.0, v20.12.0". What is undated takes the date of what holds it.
 * @param {ts.Node} node
 * @returns {number[]}
 */
function majorsOf(node) {
  const majors = ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === 'since')
    .flatMap(({ comment }) => [
      ...(ts.getTextOfJSDocComment(comment) ?? '').matchAll(/(\d+)\.\d+\.\d+/g),
    ])
    .map(([, major]) => Number(major));
  if (majors.length > 0 || ts.isSourceFile(node)) return majors;
  return majorsOf(node.parent);
}

/** @param {ts.Declaration[]} declarations Those of one name. */
function cameAfterNode20(declarations) {
  if (declarations.length === 0) return false;
  const files = declarations.map((one) => one.getSourceFile().fileName);
  if (!files.every((file) => file.includes('/@types/node/'))) {
    return files.every((file) => NEWER_LIBRARY.test(file));
  }
  // Of a function's overloads, often only the first is dated.
  const majors = declarations.flatMap(majorsOf);
  return majors.length > 0 && Math.min(...majors) > 20;
}

/** @type {RuleModule} */
const node20 = {
  meta: {
    messages: {
      newer: 'Node 20 has no {{name}}. Write this with what Node 20 has.',
    },
  },
  create(context) {
    /** @type {unknown} */
    const given = context.sourceCode.parserServices;
    const services = /** @type {TypeServices} */ (given);
    const checker = services.program.getTypeChecker();
    return {
      Identifier(node) {
        // An import has two names, and its uses are reported in any case.
        if (node.parent.type === 'ImportSpecifier') return;
        let symbol = services.getSymbolAtLocation(node);
        if (symbol && symbol.flags & ts.SymbolFlags.Alias) {
          symbol = checker.getAliasedSymbol(symbol);
        }
        if (cameAfterNode20(symbol?.declarations ?? [])) {
          const data = { name: node.name };
          context.report({ node, messageId: 'newer', data });
        }
      },
    };
  },
};

export const pasting = {
  rules: { 'either-module-kind': eitherModuleKind, 'node-20': node20 },
};
