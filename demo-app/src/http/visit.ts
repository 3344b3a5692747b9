/** Gives every request the store and the session of its browser. */
import type { Context, MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import type { Customer } from '../storage/customers.ts';
import type { Session } from '../storage/sessions.ts';
import type { Store } from '../storage/store.ts';

export interface Visit {
  store: Store;
  session: Session;
  customer: Customer | undefined;
}

export interface ShopEnv {
  Variables: Visit;
}

export type ShopContext = Context<ShopEnv>;

const SESSION_COOKIE = 'switchback-session';

export function visits(store: Store): MiddlewareHandler<ShopEnv> {
  return async (c, next) => {
    const token = getCookie(c, SESSION_COOKIE) ?? '';
    const session = store.sessions.find(token) ?? store.sessions.start();
    const { customerId } = session;
    c.set('store', store);
    c.set('session', session);
    c.set(
      'customer',
      customerId === null ? undefined : store.customers.find(customerId),
    );
    await next();

    // Read again, because signing in changes the token.
    const latest = c.var.session.token;
    if (latest !== token) {
      setCookie(c, SESSION_COOKIE, latest, { httpOnly: true, sameSite: 'Lax' });
    }
  };
}
