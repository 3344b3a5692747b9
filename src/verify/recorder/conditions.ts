/** Follows the shop's conditions through the calls that Playwright sends. */

const HEADER = 'x-switchback-conditions';
const COOKIE = 'switchback-conditions';

type Named = { name: string; value: string }[];

export interface CallParameters {
  extraHTTPHeaders?: Named;
  headers?: Named;
  cookies?: Named;
  storageState?: { cookies?: Named };
  name?: string;
}

/** A context, a page, a frame or a route, as Playwright's client holds it. */
export interface Target {
  _type: string;
  _parent?: Target;
}

export interface Setting {
  text: string;
  /** Of the call that made the setting. */
  stack: string;
}

/** Calls on a page that act on it. Any call on a frame does. */
const ACTS = /^(reload|goBack|goForward|keyboard|mouse|touchscreen)/;

function valueIn(list: Named | undefined, wanted: string): string | undefined {
  return list?.findLast(({ name }) => name.toLowerCase() === wanted)?.value;
}

/** A cookie's value is usually percent-encoded. */
function decoded(text: string): string {
  return new URLSearchParams(`v=${text}`).get('v') ?? text;
}

function cookieIn(headers: Named | undefined): string | undefined {
  const pattern = new RegExp(`(?:^|;\\s*)${COOKIE}=([^;]*)`);
  return pattern.exec(valueIn(headers, 'cookie') ?? '')?.[1];
}

function inherited(
  settings: WeakMap<Target, Setting>,
  target: Target | undefined,
): Setting | undefined {
  return (
    target && (settings.get(target) ?? inherited(settings, target._parent))
  );
}

export class ConditionTracker {
  private readonly headers = new WeakMap<Target, Setting>();
  private readonly cookies = new WeakMap<Target, Setting>();
  private readonly stack: () => string;

  constructor(stack: () => string) {
    this.stack = stack;
  }

  private setting(text: string | undefined): Setting | undefined {
    return text === undefined ? undefined : { text, stack: this.stack() };
  }

  private setCookie(target: Target, value: string | undefined): void {
    const setting = this.setting(value && decoded(value));
    if (setting) this.cookies.set(target, setting);
  }

  private setHeaders(target: Target, headers: Named | undefined): void {
    // A context's new headers replace its old ones, and so may end the trouble.
    const ends = target._type !== 'Page' && this.headers.has(target);
    const setting = this.setting(
      valueIn(headers, HEADER) ?? (ends ? '' : undefined),
    );
    if (setting) this.headers.set(target, setting);
    else this.headers.delete(target);
    this.setCookie(target, cookieIn(headers));
  }

  created(context: Target, parameters: CallParameters): void {
    this.setHeaders(context, parameters.extraHTTPHeaders);
    this.setCookie(context, valueIn(parameters.storageState?.cookies, COOKIE));
  }

  /** Gives the conditions that the call acts under, if any were ever set. */
  called(
    target: Target,
    method: string,
    { headers, cookies, name = COOKIE }: CallParameters,
  ): Setting | undefined {
    if (method === 'setExtraHTTPHeaders') this.setHeaders(target, headers);
    if (method === 'addCookies')
      this.setCookie(target, valueIn(cookies, COOKIE));
    if (
      method === 'clearCookies' &&
      name === COOKIE &&
      this.cookies.has(target)
    )
      this.setCookie(target, '');

    const sends = method === 'fetch' || method === 'continue';
    if (!sends && target._type !== 'Frame' && !ACTS.test(method))
      return undefined;
    const ownCookie = cookieIn(headers);
    const layers = [
      this.setting(ownCookie && decoded(ownCookie)) ??
        inherited(this.cookies, target),
      this.setting(valueIn(headers, HEADER)) ?? inherited(this.headers, target),
    ].filter((layer) => layer !== undefined);
    const last = layers.at(-1);
    return last && { ...last, text: layers.map(({ text }) => text).join() };
  }
}
