/** Serves the font and the files in public/. A URL is never used as a path. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type Context, Hono } from 'hono';
import { renameClassesInStyles } from '../conditions/redesign.ts';

const PUBLIC = path.join(import.meta.dirname, '../../public');
const FONT = import.meta
  .resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');
const STYLES = [
  'base',
  'frame',
  'catalogue',
  'forms',
  'buying',
  'conditions',
  'controls',
  'explore',
];
const SCRIPT = 'text/javascript; charset=utf-8';
const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': SCRIPT,
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const read = (name: string) => readFileSync(path.join(PUBLIC, name), 'utf8');
const joinStyles = (names: string[]) =>
  names.map((name) => read(`styles/${name}.css`)).join('\n');

const FILES = new Map<string, () => string | Uint8Array<ArrayBuffer>>([
  ['shop.css', () => joinStyles(STYLES)],
  [
    'redesign.css',
    () => renameClassesInStyles(joinStyles([...STYLES, 'redesign'])),
  ],
  ['everything.js', () => `// ${'unused '.repeat(200_000)}`],
  // With checkout's own scripts, these land on either side of 50,000 bytes.
  ['gift-wrap.js', () => '//'.padEnd(36_000, ' unused')],
  ['gift-finder.js', () => '//'.padEnd(40_700, ' unused')],
  ['inter.woff2', () => readFileSync(new URL(FONT))],
]);
for (const folder of ['scripts', 'drawings']) {
  for (const file of readdirSync(path.join(PUBLIC, folder))) {
    FILES.set(`${folder}/${file}`, () => read(`${folder}/${file}`));
  }
}

/** For a script that has to be served from an address of its own. */
export function scriptResponse(c: Context, name: string): Response {
  return c.body(read(`scripts/${name}.js`), 200, { 'content-type': SCRIPT });
}

export const assets = new Hono();

assets.get('/assets/:name{.+}', (c) => {
  const name = c.req.param('name');
  const content = FILES.get(name);
  const type = TYPES[path.extname(name)];
  if (!content || !type) return c.text('No such file.', 404);
  c.header('cache-control', 'max-age=60');
  return c.body(content(), 200, { 'content-type': type });
});
