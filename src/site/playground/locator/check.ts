/** Holds a call against its method's signature, as the type checker would. */
import { LocatorError, suggest } from './error.ts';
import { type Kind, METHODS, type Signature } from './methods.ts';
import type { Call, Value } from './parse.ts';

const DESCRIPTIONS: Record<Kind, string> = {
  string: 'a string in quotes',
  text: 'a string in quotes or a regular expression',
  boolean: 'true or false',
  integer: 'a whole number',
  locator: "a locator, such as page.getByText('Tent')",
  selector: 'CSS or XPath in quotes',
};

function fits(given: Value, kind: Kind): boolean {
  if (given.kind === 'options') return false;
  if (given.kind === 'locator') return ['locator', 'selector'].includes(kind);
  const { value } = given;
  if (value instanceof RegExp) return kind === 'text';
  if (typeof value === 'boolean') return kind === 'boolean';
  if (typeof value === 'number') {
    return kind === 'integer' && Number.isInteger(value);
  }
  return ['string', 'text', 'selector'].includes(kind);
}

function checkOptions(
  method: string,
  given: Value,
  kinds: Record<string, Kind>,
): Map<string, Value> {
  const names = Object.keys(kinds);
  if (given.kind !== 'options') {
    throw new LocatorError(
      `The options of ${method}() go inside braces, as in { ${names[0] ?? ''}: … }.`,
      given,
    );
  }
  for (const entry of given.entries) {
    const { name, value } = entry;
    const kind = Object.hasOwn(kinds, name) ? kinds[name] : undefined;
    if (!kind) {
      const advice =
        method !== 'filter' && Object.hasOwn(METHODS.filter.options, name)
          ? `Add .filter({ ${name}: … }) after it.`
          : suggest(name, names);
      throw new LocatorError(
        `${method}() has no option ${name}. ${advice}`,
        entry,
      );
    }
    if (!fits(value, kind)) {
      throw new LocatorError(`${name} takes ${DESCRIPTIONS[kind]}.`, value);
    }
  }
  return new Map(given.entries.map(({ name, value }) => [name, value]));
}

export function checkCall(call: Call): {
  subject: Value | undefined;
  options: Map<string, Value>;
} {
  const { method } = call;
  const { takes, options: kinds }: Signature = METHODS[method];
  const rest = [...call.values];

  const subject = takes && rest.shift();
  if (takes && !(subject && fits(subject, takes))) {
    throw new LocatorError(
      `${method}() takes ${DESCRIPTIONS[takes]}.`,
      subject ?? call,
    );
  }
  const given = kinds && rest.shift();
  if (rest[0]) {
    throw new LocatorError(
      `This is more than ${method}() takes. Remove it.`,
      rest[0],
    );
  }
  const options = given && checkOptions(method, given, kinds);
  return { subject, options: options ?? new Map<string, Value>() };
}
