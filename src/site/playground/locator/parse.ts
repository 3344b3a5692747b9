/** Reads a locator as a chain of calls. Nothing that is typed is ever run. */
import { LocatorError, type Span, suggest } from './error.ts';
import { ACTIONS, isMethod, type Method, refuseMethod } from './methods.ts';
import { type Literal, readToken, type Token } from './tokens.ts';

export type Value = Span &
  (
    | { kind: 'literal'; value: Literal }
    | { kind: 'options'; entries: Entry[] }
    | { kind: 'locator'; calls: Call[] }
  );

export type Entry = Span & { name: string; value: Value };
export type Call = Span & { method: Method; values: Value[] };

export interface Parsed {
  calls: Call[];
  /** A call such as `click` that follows the locator, and is left unread. */
  action?: string;
}

const LONGEST = 1000;
const EXAMPLE = "getByRole('button', { name: 'Search' })";

class Parser {
  readonly #typed: string;
  #token: Token;
  #end = 0;

  constructor(typed: string) {
    this.#typed = typed;
    this.#token = readToken(typed, 0);
  }

  statement(): Parsed {
    if (this.#skip('const') || this.#skip('let')) {
      this.#take();
      this.#need('=');
    }
    this.#skip('await');
    const parsed = this.#chain();
    if (parsed.action) return parsed;
    const closed = this.#skip(';');
    if (this.#token.kind === 'end') return parsed;
    throw this.#expected(closed ? 'one locator only' : 'a dot, or the end');
  }

  #take(): Token {
    const token = this.#token;
    this.#end = token.end;
    this.#token = readToken(this.#typed, token.end);
    return token;
  }

  #skip(text: string): boolean {
    return this.#token.text === text && Boolean(this.#take());
  }

  #need(mark: string, what = `"${mark}"`): void {
    if (!this.#skip(mark)) throw this.#expected(what);
  }

  #expected(what: string): LocatorError {
    const { kind, text } = this.#token;
    const found = kind === 'end' ? 'the locator ends' : `found ${text}`;
    return new LocatorError(`Expected ${what}, but ${found}.`, this.#token);
  }

  #following(): string {
    return readToken(this.#typed, this.#token.end).text;
  }

  #page(): void {
    if (this.#token.text === 'this' && this.#following() === '.') {
      this.#take();
      this.#take();
    }
    const { kind, text } = this.#token;
    if (this.#skip('page')) {
      this.#need('.', `a dot and a call such as ${EXAMPLE}`);
    } else if (kind !== 'name' || (!isMethod(text) && !this.#following())) {
      if (kind === 'name' && text.startsWith('get')) return;
      throw new LocatorError(
        `A locator starts with a call such as ${EXAMPLE}. CSS or XPath goes inside locator('…').`,
        this.#token,
      );
    } else if (!isMethod(text) && this.#following() === '.') {
      throw new LocatorError(
        `The playground does not know ${text}. ${suggest(text, ['page'], "Start from page, and put CSS inside locator('…').")}`,
        this.#token,
      );
    }
  }

  #chain(): Parsed {
    this.#page();
    const calls: Call[] = [];
    do {
      const { kind, text, start, end } = this.#token;
      if (kind !== 'name') throw this.#expected('the name of a method');
      if (calls.length > 0 && ACTIONS.includes(text)) {
        return { calls, action: text };
      }
      if (!isMethod(text)) throw refuseMethod(text, this.#token);
      this.#take();
      this.#need('(', `brackets after ${text}`);
      const values = this.#list(')', () => this.#value());
      calls.push({ method: text, values, start, end });
    } while (this.#skip('.'));
    return { calls };
  }

  #list<Item>(closing: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#skip(closing)) {
      items.push(read());
      if (this.#token.text !== closing) this.#need(',', `"," or "${closing}"`);
    }
    return items;
  }

  #entry(): Entry {
    const token = this.#token;
    const quoted = token.kind === 'literal' && token.value;
    const name = token.kind === 'name' ? token.text : quoted;
    if (typeof name !== 'string') throw this.#expected('an option or "}"');
    this.#take();
    this.#need(':', `a colon after ${name}`);
    return { name, value: this.#value(), start: token.start, end: token.end };
  }

  #value(): Value {
    const token = this.#token;
    const { start } = token;
    if (token.kind === 'literal') {
      this.#take();
      return { kind: 'literal', value: token.value, start, end: token.end };
    }
    if (this.#skip('{')) {
      const entries = this.#list('}', () => this.#entry());
      return { kind: 'options', entries, start, end: this.#end };
    }
    if (token.kind !== 'name') throw this.#expected('a value');
    if (token.text !== 'page' && !['.', '('].includes(this.#following())) {
      throw new LocatorError(
        this.#following() === ':'
          ? `Options go inside braces: { ${token.text}: … }.`
          : token.text === 'new'
            ? 'Write a regular expression between slashes, as in /tent/i.'
            : `The playground has no variables. If ${token.text} is text, put it in quotes.`,
        token,
      );
    }
    const { calls, action } = this.#chain();
    if (action) {
      throw new LocatorError(
        `A locator is needed here, and ${action}() does not give one. Take it off.`,
        this.#token,
      );
    }
    return { kind: 'locator', calls, start, end: this.#end };
  }
}

export function parseLocator(typed: string): Parsed {
  // The limit also bounds how deeply locators can nest.
  if (typed.length > LONGEST) {
    throw new LocatorError(
      `The playground reads up to ${LONGEST} characters. Shorten the locator.`,
      { start: LONGEST, end: typed.length },
    );
  }
  return new Parser(typed).statement();
}
