/** Defences that apply to every request. */
import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Refusal } from './refusal.ts';

const BODY_KILOBYTES = 32;
const UPLOAD_KILOBYTES = 3000;

// There is no content security policy for scripts or styles, as it would
// block the ones that lessons inject.
export const safeHeaders: MiddlewareHandler = async (c, next) => {
  c.header('x-content-type-options', 'nosniff');
  c.header('x-frame-options', 'SAMEORIGIN');
  c.header('referrer-policy', 'same-origin');
  c.header('cache-control', 'no-store');
  await next();
};

/** A browser names the origin of every write and socket; other clients name none. */
export const sameOriginWrites: MiddlewareHandler = async (c, next) => {
  const origin = c.req.header('origin');
  const isWrite =
    !['GET', 'HEAD'].includes(c.req.method) ||
    c.req.header('upgrade') !== undefined;
  if (isWrite && origin !== undefined && origin !== new URL(c.req.url).origin) {
    throw new Refusal(403, 'Other sites may not make changes in this shop.');
  }
  await next();
};

const limitTo = (kilobytes: number) =>
  bodyLimit({
    maxSize: kilobytes * 1024,
    onError: () => {
      throw new Refusal(413, `Send at most ${kilobytes} kB.`);
    },
  });

export const limitBody: MiddlewareHandler = (c, next) =>
  limitTo(c.req.path === '/api/returns' ? UPLOAD_KILOBYTES : BODY_KILOBYTES)(
    c,
    next,
  );

/** The given path if it stays inside the shop, and otherwise the fallback. */
export function localPath(path: string | undefined, fallback: string): string {
  // Browsers read `//host` and `/\host` as other sites, and skip white space.
  return path && /^\/(?!\/)[\w\-/?=&%]*$/.test(path) ? path : fallback;
}
