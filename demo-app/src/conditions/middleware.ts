/** Puts a request's conditions in force for that request alone. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context, MiddlewareHandler } from 'hono';
import { deleteCookie, getCookie } from 'hono/cookie';
import { withConditions } from './current.ts';
import { delayFor } from './delay.ts';
import { CONDITIONS_COOKIE, CONDITIONS_HEADER } from './list.ts';
import { type Conditions, parseConditions } from './parse.ts';

export const applyConditions: MiddlewareHandler = async (c, next) => {
  const conditions = new Map([
    ...cookieConditions(c),
    ...parseConditions(c.req.header(CONDITIONS_HEADER) ?? ''),
  ]);
  const delay = delayFor(conditions, c.req.method, new URL(c.req.url));

  // A slow write has not happened yet, and a slow read is already out of date.
  // Those are the orderings that catch a careless test.
  const isRead = c.req.method === 'GET';
  if (delay && !isRead) await sleep(delay);
  await withConditions(conditions, next);
  if (delay && isRead) await sleep(delay);
};

export function cookieConditions(c: Context): Conditions {
  try {
    return parseConditions(getCookie(c, CONDITIONS_COOKIE) ?? '');
  } catch (error) {
    // Left in place, a bad cookie would lock its owner out of the panel too.
    deleteCookie(c, CONDITIONS_COOKIE);
    throw error;
  }
}
