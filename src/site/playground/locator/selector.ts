/** Turns a chain of calls into the selector that Playwright's client would. */
import type { Vocabulary } from '../engine/types.ts';
import { checkCall } from './check.ts';
import { LocatorError, suggest } from './error.ts';
import type { Call, Value } from './parse.ts';
import type { Literal } from './tokens.ts';

type Options = Record<string, Literal | undefined>;

/** A locator given as an argument stands for its selector. */
function plain(given: Value | undefined, words: Vocabulary): Literal {
  if (given?.kind === 'locator') return toSelector(given.calls, words);
  return given?.kind === 'literal' ? given.value : '';
}

function filters(options: Options, words: Vocabulary): string[] {
  const { hasText, hasNotText, has, hasNot, visible } = options;
  const text = (value: Literal) => words.escapeForTextSelector(value, false);
  return [
    hasText && `internal:has-text=${text(hasText)}`,
    hasNotText && `internal:has-not-text=${text(hasNotText)}`,
    has && `internal:has=${JSON.stringify(has)}`,
    hasNot && `internal:has-not=${JSON.stringify(hasNot)}`,
    visible !== undefined && `visible=${String(visible)}`,
  ].flatMap((part) => part || []);
}

function extend(parts: string[], call: Call, words: Vocabulary): string[] {
  const { method } = call;
  const checked = checkCall(call);
  const subject = plain(checked.subject, words);
  const options: Options = Object.fromEntries(
    [...checked.options].map(([name, value]) => [name, plain(value, words)]),
  );
  const nested = checked.subject?.kind === 'locator';
  const finds = method.startsWith('getBy') || (method === 'locator' && !nested);
  if (parts.length === 0 && !finds) {
    throw new LocatorError(
      `Here ${method}() needs a locator before it. Start with a call such as getByRole().`,
      call,
    );
  }
  if (method === 'getByRole' && !words.validRoles.includes(String(subject))) {
    const role = String(subject);
    const advice = 'The accessibility tree shows the roles on this page.';
    throw new LocatorError(
      `There is no role "${role}". ${suggest(role, words.validRoles, advice)}`,
      checked.subject ?? call,
    );
  }

  const chain = (inner: Literal) => `internal:chain=${JSON.stringify(inner)}`;
  switch (method) {
    case 'locator': {
      const found = nested ? chain(subject) : String(subject);
      return [...parts, found, ...filters(options, words)];
    }
    case 'filter':
      return [...parts, ...filters(options, words)];
    case 'within':
      return [String(subject), chain(parts.join(' >> '))];
    case 'and':
    case 'or':
    case 'describe':
      return [...parts, `internal:${method}=${JSON.stringify(subject)}`];
    case 'visible':
      return [...parts, 'visible=true'];
    case 'first':
      return [...parts, 'nth=0'];
    case 'last':
      return [...parts, 'nth=-1'];
    case 'nth':
      return [...parts, `nth=${String(subject)}`];
    case 'getByTestId':
      return [...parts, words.getByTestIdSelector('data-testid', subject)];
    default:
      return [...parts, words[`${method}Selector`](subject, options)];
  }
}

export function toSelector(calls: Call[], words: Vocabulary): string {
  return calls
    .reduce<string[]>((parts, call) => extend(parts, call, words), [])
    .join(' >> ');
}
