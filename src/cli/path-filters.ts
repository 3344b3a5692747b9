/** Playwright reads a path filter as a regular expression, so `\` finds nothing. */
import { existsSync } from 'node:fs';
import path from 'node:path';

/** The options whose value is meant as a regular expression. */
const GREP = /^(-g|-G|--grep|--grep-invert)$/;

/** Gives nothing for what may be a real expression, such as `cart\.spec`. */
function asPath(text: string, examples: string): string | undefined {
  const slashed = text.replaceAll('\\', '/');
  if (/\/\.\w|[*+?|^$]/.test(slashed) && !existsSync(slashed)) return undefined;
  const inside = path.isAbsolute(slashed)
    ? path.relative(examples, slashed).replaceAll(path.sep, '/')
    : slashed.replace(/^(\.\/)?(examples\/)?/, '');
  const [first = ''] = inside.split('/');
  const isHere = ['.', 'lessons', 'exercises'].some((folder) =>
    existsSync(path.join(examples, folder, first)),
  );
  return isHere && first !== '..' ? inside : undefined;
}

/** Rewrites the arguments that are paths as a shell writes or completes them. */
export function withForwardSlashes(args: string[], examples: string): string[] {
  return args.map((arg, index) => {
    if (GREP.test(args[index - 1] ?? '')) return arg;
    const [, option = '', text = ''] = /^(--config=)?(.*)/s.exec(arg) ?? [];
    if (text.startsWith('-') || !/^\.\/|\\/.test(text)) return arg;
    return option + (asPath(text, examples) ?? text);
  });
}
