/** Splits what was typed into the few kinds of token that a locator has. */
import { LocatorError, type Span } from './error.ts';

export type Literal = string | number | boolean | RegExp;

export type Token = Span & { text: string } & (
    { kind: 'name' | 'mark' | 'end' } | { kind: 'literal'; value: Literal }
  );

const GAP = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const NAME = /^[\p{L}_$][\p{L}\d_$]*/u;
const NUMBER = /^-?\d+(?:\.\d+)?/;
const STRING = /^(?:(['"])(?:\\[^]|(?!\1)[^\\\n])*\1|`(?:\\[^]|[^\\`])*`)/;
const REGEX = /^\/((?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+)\/([a-z]*)/;
const ESCAPE = /\\(?:u\{(\p{AHex}+)\}|u(\p{AHex}{4})|x(\p{AHex}{2})|([^]))/gu;
const CONTROLS: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
};

function readString(text: string, span: Span): string {
  if (text.startsWith('`') && text.replace(ESCAPE, ' ').includes('${')) {
    throw new LocatorError(
      'The playground has no variables to put in ${…}. Write the text itself.',
      span,
    );
  }
  return text
    .slice(1, -1)
    .replace(ESCAPE, (whole, ...[a, b, c, other]: (string | undefined)[]) => {
      if (other && !'ux'.includes(other)) return CONTROLS[other] ?? other;
      const point = parseInt(a ?? b ?? c ?? '', 16);
      if (point <= 0x10ffff) return String.fromCodePoint(point);
      throw new LocatorError(
        `${whole} is not a whole escape. For a backslash, write two.`,
        span,
      );
    });
}

function readRegex([, source = '', flags]: string[], span: Span): RegExp {
  try {
    return new RegExp(source, flags);
  } catch (error) {
    throw new LocatorError(`${(error as Error).message}.`, span);
  }
}

const UNREADABLE: [RegExp, string][] = [
  [/^['"`]/, 'This string is never closed. End it with the same quote.'],
  [/^\//, 'This regular expression is never closed. End it with a slash.'],
  [/^[‘’“”]/, "This is a curly quote. Code needs the straight kind: '."],
];

/** The first token at or after `from`. */
export function readToken(typed: string, from: number): Token {
  const start = from + (GAP.exec(typed.slice(from))?.[0].length ?? 0);
  const rest = typed.slice(start);
  const over = (text: string) => ({ text, start, end: start + text.length });
  if (!rest) return { kind: 'end', ...over('') };

  const name = NAME.exec(rest)?.[0];
  if (name === 'true' || name === 'false') {
    return { kind: 'literal', value: name === 'true', ...over(name) };
  }
  if (name) return { kind: 'name', ...over(name) };

  const number = NUMBER.exec(rest)?.[0];
  if (number) return { kind: 'literal', value: +number, ...over(number) };

  const string = STRING.exec(rest)?.[0];
  if (string) {
    const span = over(string);
    return { kind: 'literal', value: readString(string, span), ...span };
  }

  const regex = REGEX.exec(rest);
  if (regex) {
    const span = over(regex[0]);
    return { kind: 'literal', value: readRegex(regex, span), ...span };
  }

  const [mark = ''] = rest;
  const problem = UNREADABLE.find(([pattern]) => pattern.test(mark));
  if (problem) throw new LocatorError(problem[1], over(mark));
  return { kind: 'mark', ...over(mark) };
}
