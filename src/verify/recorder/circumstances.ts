/**
 * Inside a worker, notes the conditions and time limits that calls really run
 * under, however they were set. All that it touches of Playwright is private.
 */
import type * as Playwright from '@playwright/test';
import type { CallKind } from '../../evidence/circumstances.ts';
import { ConditionTracker } from './conditions.ts';
import type { CallParameters, Target } from './conditions.ts';
import type { Circumstance } from './events.ts';

interface Limited {
  timeout?: number;
}

interface Context extends Target {
  _timeoutSettings: object;
}

interface Client {
  _defaultContextTimeout?: number;
  _defaultContextNavigationTimeout?: number;
  _connection: object;
}

const DEFAULT_EXPECT_TIMEOUT = 5000;

/** The runner takes it, under a limit of its own, when a test closes a context. */
const CLOSING_PICTURE =
  /at _?Page\d*\.(screenshot|ariaSnapshot) .*\n.*[\\/]playwright[\\/]lib[\\/]/;

function stack(): string {
  const usual = Error.stackTraceLimit;
  Error.stackTraceLimit = 40;
  const text = new Error().stack ?? '';
  Error.stackTraceLimit = usual;
  return text;
}

/** Has `observe` see each call of a method, and changes nothing about it. */
function after(
  object: object,
  method: string,
  observe: (result: never, ...parameters: never[]) => void,
): void {
  const original = Reflect.get(object, method) as () => unknown;
  const watcher = new Proxy(original, {
    apply(target, self, parameters: never[]): unknown {
      const result = Reflect.apply(target, self, parameters) as never;
      observe(result, ...parameters);
      return result;
    },
  });
  Reflect.set(object, method, watcher);
}

/** Gives a function that notes the default limits of the running test. */
export function watchCircumstances(
  { chromium, expect, test }: typeof Playwright,
  note: (circumstance: Circumstance) => void,
): () => void {
  const client = Reflect.get(chromium, '_playwright') as Client;
  const conditions = new ConditionTracker(stack);
  const watched = new WeakSet<object>();

  /** Playwright sets them up for each test, and takes them away after it. */
  function defaults(): Record<CallKind, number> | undefined {
    const action = client._defaultContextTimeout;
    const navigation = client._defaultContextNavigationTimeout;
    if (action === undefined || navigation === undefined) return undefined;
    try {
      const project = Reflect.get(test.info(), '_projectInternal') as {
        expect?: Limited;
      };
      const assertion = project.expect?.timeout ?? DEFAULT_EXPECT_TIMEOUT;
      return { assertion, action, navigation };
    } catch {
      // Playwright throws when no test is running.
      return undefined;
    }
  }

  function limit(kind: CallKind, ms: number | undefined): void {
    const usual = defaults()?.[kind];
    if (ms === undefined || usual === undefined || ms === usual) return;
    const from = stack();
    // A locator hands what is left of its own limit on to an element handle.
    if (/\bat _?ElementHandle\d*\./.test(from)) return;
    if (CLOSING_PICTURE.test(from)) return;
    note({ is: 'override', kind, ms, stack: from });
  }

  /** One class works out the limit of every action, wait and navigation. */
  function watchLimits({ _timeoutSettings }: Context): void {
    const shared = Object.getPrototypeOf(_timeoutSettings) as object;
    if (watched.has(shared)) return;
    watched.add(shared);
    after(shared, 'timeout', ({ timeout }: Limited) => {
      limit('action', timeout);
    });
    after(shared, 'navigationTimeout', ({ timeout }: Limited) => {
      limit('navigation', timeout);
    });
  }

  /** `expect.poll` sends nothing to a browser, so it is watched by itself. */
  function watchPolls(instance: object, configured?: number): void {
    after(instance, 'poll', (_, __, options?: Limited) => {
      limit('assertion', options?.timeout ?? configured);
    });
    after(instance, 'configure', (made: object, options: Limited) => {
      watchPolls(made, options.timeout ?? configured);
    });
    after(instance, 'extend', (made: object) => {
      watchPolls(made, configured);
    });
  }

  watchPolls(expect);
  after(
    client._connection,
    'sendMessageToServer',
    (
      reply: Promise<
        Partial<Record<'context' | 'request', { _object: Context }>>
      >,
      target: Target,
      method: string,
      parameters: CallParameters | undefined,
      options: Limited,
    ) => {
      if (/^expect(Screenshot)?$/.test(method)) {
        limit('assertion', options.timeout);
      }
      const setting = conditions.called(target, method, parameters ?? {});
      if (setting) note({ is: 'conditions', ...setting });
      if (!/^(newContext|newRequest|launchPersistentContext)/.test(method))
        return;
      reply.then(
        ({ context, request }) => {
          const made = (context ?? request)?._object;
          if (!made) return;
          conditions.created(made, parameters ?? {});
          watchLimits(made);
        },
        // The caller has the same promise, and reports its failure.
        () => undefined,
      );
    },
  );

  return () => {
    const limits = defaults();
    if (limits) note({ is: 'defaults', limits });
  };
}
