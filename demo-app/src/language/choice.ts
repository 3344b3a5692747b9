/** Which language a visitor reads: their own choice, or else their browser's. */
import { type Context, Hono } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import type { ShopEnv } from '../http/visit.ts';

const COOKIE = 'switchback-language';
const TRANSLATED = /^\/(cart|search|(categories|products)\/[^/]+)?$/;

export function wantsArabic(c: Context): boolean {
  const wanted = getCookie(c, COOKIE) ?? c.req.header('accept-language') ?? '';
  return /^ar\b/i.test(wanted) && TRANSLATED.test(c.req.path);
}

export const languageSwitch = new Hono<ShopEnv>();

for (const language of ['ar', 'en']) {
  languageSwitch.get(`/language/${language}`, (c) => {
    setCookie(c, COOKIE, language, { sameSite: 'Lax' });
    return c.redirect('/', 303);
  });
}
