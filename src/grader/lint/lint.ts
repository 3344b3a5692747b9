/** Looks for habits in an answer and in the files that it imports. */
import path from 'node:path';
import { Linter, type ESLint, type Rule } from 'eslint';
import playwright from 'eslint-plugin-playwright';
import ts from 'typescript';
import typescript from 'typescript-eslint';
import { HABITS, MOCKING, type Habit } from '../habits.ts';
import { Code } from './code.ts';
import { FINDERS } from './finders/index.ts';
import { COMPILER_OPTIONS, withImports } from './imports.ts';
import type { Answer, Reading, Sighting } from './index.ts';
import { nodesIn } from './syntax.ts';

const SOUGHT: Record<Sighting['habit'], Partial<Habit>> = {
  ...HABITS,
  mocking: { selectors: [MOCKING] },
};

function ruleFor(selectors: string[]): Rule.RuleModule {
  return {
    create(context) {
      const report = (node: Rule.Node): void => {
        // In a chain of calls, the line of the method is the one to show.
        const isMethod =
          node.type === 'CallExpression' &&
          node.callee.type === 'MemberExpression';
        const callee = isMethod ? node.callee : undefined;
        context.report({
          node: callee && 'property' in callee ? callee.property : node,
          message: 'Found',
        });
      };
      return Object.fromEntries(
        selectors.map((selector) => [selector, report]),
      );
    },
  };
}

const PLUGINS: Record<string, ESLint.Plugin> = {
  playwright,
  typescript: typescript.plugin,
  habit: {
    rules: Object.fromEntries(
      Object.entries(SOUGHT).map(([name, { selectors = [] }]) => [
        name,
        ruleFor(selectors),
      ]),
    ),
  },
};

function rulesOf(habit: Sighting['habit']): [string, object[]][] {
  return [[`habit/${habit}`, []], ...Object.entries(SOUGHT[habit].rules ?? {})];
}

function find(
  habit: Sighting['habit'],
  source: ts.SourceFile,
  code: Code,
): { line: number; why: string }[] {
  const finder = FINDERS[habit];
  return (finder ? nodesIn(source) : []).flatMap((node) => {
    const why = finder?.(node, code);
    if (why === undefined) return [];
    // In a chain of calls, the line of the method is the one to show.
    const at = ts.isCallExpression(node)
      ? node.expression.end
      : node.getStart();
    return { line: source.getLineAndCharacterOfPosition(at).line + 1, why };
  });
}

export function lintAnswers(root: string, answers: Answer[]): Reading[] {
  const fromRoot = (file: string): string =>
    path.relative(root, file).replaceAll(path.sep, '/');
  const groups = answers.map(({ file }) => withImports(path.join(root, file)));
  const program = ts.createProgram(groups.flat(), COMPILER_OPTIONS);
  const linter = new Linter({ cwd: root });

  function lint(
    source: ts.SourceFile,
    code: Code,
    habits: Sighting['habit'][],
  ): Sighting[] {
    const { text } = source;
    const file = fromRoot(source.fileName);
    const config: Linter.Config = {
      files: ['**/*.{ts,mts,cts,tsx,js,mjs,cjs,jsx}'],
      plugins: PLUGINS,
      languageOptions: {
        parser: typescript.parser,
        parserOptions: { programs: [program], tsconfigRootDir: root },
      },
      rules: Object.fromEntries(
        habits
          .flatMap(rulesOf)
          .map(([rule, options]) => [rule, ['error', ...options]]),
      ),
    };
    const messages = linter.verify(text, config, {
      filename: path.join(root, file),
      allowInlineConfig: false,
    });
    const lines = text.split(/\r\n?|\n/);
    return habits.flatMap((habit) => {
      const rules = rulesOf(habit).map(([rule]) => rule);
      // A file that cannot be parsed cannot be cleared of any habit.
      const fatal = messages.find((one) => one.fatal);
      if (fatal && habit !== 'mocking') {
        const { line, message } = fatal;
        return { habit, file, line, code: message, isUnreadable: true };
      }
      const found: { line: number; why?: string }[] = [
        ...messages.filter(({ ruleId }) => rules.includes(ruleId ?? '')),
        ...find(habit, source, code),
      ];
      return [...new Map(found.map((one) => [one.line, one])).values()]
        .sort((a, b) => a.line - b.line)
        .map(({ line, why }): Sighting => ({
          habit,
          file,
          line,
          code: lines[line - 1]?.trim() ?? '',
          why,
        }));
    });
  }

  return answers.map(({ habits }, index) => {
    const files = (groups[index] ?? []).map(fromRoot);
    const sources = files
      .filter((file) => !/^(demo-app|\.\.)\/|\.json$/.test(file))
      .flatMap((file) => program.getSourceFile(path.join(root, file)) ?? []);
    const code = new Code(program.getTypeChecker(), sources);
    const sightings = sources.flatMap((source) =>
      lint(source, code, [...habits, 'mocking']),
    );
    return { files, sightings };
  });
}
