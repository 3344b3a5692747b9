/** A page at each old address, which sends its visitor on to the new one. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { escapeHtml } from '../html.ts';
import { LessonError } from '../lesson-error.ts';
import { hashSource } from './policy.ts';

export const REDIRECTS = 'src/content/redirects.yaml';

const FOLDERS = String.raw`/(?:[\w~-][\w.~-]*/)`;
const OLD = new RegExp(`^${FOLDERS}+$`);
const NEW = new RegExp(String.raw`^${FOLDERS}*(?:#[\w-]+)?$`);

/** A refresh alone would lose the anchor of the link that was followed. */
const FORWARD =
  "{const a=document.links[0];location.replace(a.href+(a.hash?'':location.hash))}";

function refuse(fault: string): never {
  throw new LessonError(`${REDIRECTS}: ${fault}`);
}

function readRedirects(root: string): Map<string, string> {
  const file = path.join(root, REDIRECTS);
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  let data: unknown;
  try {
    data = parse(text) ?? {};
  } catch (error) {
    refuse((error as Error).message);
  }
  const moves = z.record(z.string(), z.string()).safeParse(data).data;
  if (!moves) refuse('Write each move as "/old/page/: /new/page/".');
  return new Map(Object.entries(moves));
}

function redirectPage(href: string, siteUrl?: string): string {
  const to = escapeHtml(href);
  const canonical = siteUrl
    ? `<link rel="canonical" href="${escapeHtml(new URL(href.replace(/#.*/, ''), siteUrl).href)}">`
    : '';
  return `<!doctype html>
<html lang="en-GB" data-redirect><head><meta charset="utf-8">
<meta http-equiv="content-security-policy" content="default-src 'self'; base-uri 'none'; script-src 'self' ${hashSource(FORWARD)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>This page has moved</title>${canonical}
<noscript><meta http-equiv="refresh" content="0; url=${to}"></noscript>
</head><body><main><h1>This page has moved</h1><p>It is now at <a href="${to}">${to}</a>.</p></main>
<script>${FORWARD}</script></body></html>
`;
}

/** Each page links to its target, so the build's link check covers it. */
export function writeRedirects(
  root: string,
  site: string,
  { base, siteUrl }: { base: string; siteUrl?: string },
): void {
  const moves = readRedirects(root);
  for (const [from, to] of moves) {
    if (!OLD.test(from) || !NEW.test(to)) {
      refuse(
        `"${from}: ${to}" cannot be used. Write both like /lessons/fixtures/, with both slashes and no base path.`,
      );
    }
    if (moves.has(to.replace(/#.*/, ''))) {
      refuse(
        `${from} leads to ${to}, which has moved too. Name the last page.`,
      );
    }
    const file = path.join(site, from, 'index.html');
    if (existsSync(file)) {
      refuse(`${from} is still a page. Remove the redirect or the page.`);
    }
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, redirectPage(base.replace(/\/$/, '') + to, siteUrl));
  }
}
