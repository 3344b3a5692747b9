/** Where a script uses what it imports, and where it declares a failure. */
import path from 'node:path';
import { parse } from '@babel/parser';
import * as babel from '@babel/types';
import type { Source } from '../../snippets/index.ts';

export interface Mention {
  /** The imported file, from the root. Absent for a declared failure. */
  from?: string;
  /** The export's name. */
  key: string;
  /** What this file calls it. */
  name: string;
  line: number;
}

type Import = Required<Omit<Mention, 'line'>>;

const NAMESPACE = '*';

function exportOf(
  specifier: babel.ImportDeclaration['specifiers'][number],
): string {
  if (specifier.type === 'ImportDefaultSpecifier') return 'default';
  if (specifier.type === 'ImportNamespaceSpecifier') return NAMESPACE;
  const { imported } = specifier;
  return imported.type === 'Identifier' ? imported.name : imported.value;
}

/** The imports of other files, by their local names. */
function importsOf(file: string, program: babel.Program): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration') continue;
    if (!node.source.value.startsWith('.')) continue;
    const from = path.posix.join(file, '..', node.source.value);
    for (const specifier of node.specifiers) {
      const { name } = specifier.local;
      imports.set(name, { from, key: exportOf(specifier), name });
    }
  }
  return imports;
}

/** A bare `test.fail()` is Playwright's own idiom, and no mark of ours. */
function declaresFailure(node: babel.Node): boolean {
  return (
    node.type === 'CallExpression' &&
    babel.matchesPattern(node.callee, 'test.fail') &&
    babel.isBooleanLiteral(node.arguments[0], { value: true }) &&
    node.arguments.length === 2
  );
}

function linesOf({ loc }: babel.Node): number[] {
  if (!loc) return [];
  const length = loc.end.line - loc.start.line + 1;
  return Array.from({ length }, (_, offset) => loc.start.line + offset);
}

function programOf({ file, text }: Source): babel.Program | undefined {
  if (!/\.[cm]?[jt]s$/.test(file)) return undefined;
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'],
      attachComment: false,
    }).program;
  } catch (error) {
    // Verification reports a file that does not parse, with its line.
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function mentionsIn(source: Source): Mention[] {
  const program = programOf(source);
  if (!program) return [];
  const imports = importsOf(source.file, program);
  const mentions: Mention[] = [];
  const add = (node: babel.Node, what: Omit<Mention, 'line'>): void => {
    for (const line of linesOf(node)) mentions.push({ ...what, line });
  };

  babel.traverse(program, (node, ancestors) => {
    if (declaresFailure(node)) {
      add(node, { key: 'test.fail', name: 'test.fail' });
    }
    const imported = node.type === 'Identifier' && imports.get(node.name);
    const parent = ancestors.at(-1)?.node;
    if (!imported || !parent) return;
    if (imported.key === NAMESPACE) {
      if (parent.type !== 'MemberExpression' || parent.object !== node) return;
      if (parent.property.type !== 'Identifier') return;
      const key = parent.property.name;
      add(node, { ...imported, key, name: `${imported.name}.${key}` });
    } else if (
      babel.isModuleSpecifier(parent) ||
      babel.isReferenced(node, parent, ancestors.at(-2)?.node)
    ) {
      add(node, imported);
    }
  });
  return mentions;
}
