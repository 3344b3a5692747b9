/** A course of one lesson with a one-page site, to start and to build. */
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { CHECK_PRICE, createCourse, lesson, testOf } from './verify/course.ts';

const ASTRO_CONFIG = `export default {
  base: process.env.BASE_PATH,
  cacheDir: process.env.SUREFOOT_BUILD_CACHE ?? '.surefoot/astro',
  vite: { cacheDir: '.surefoot/vite' },
};`;

export const homePage = (body = '', script = '') => ({
  'src/pages/index.astro': `---
import { readFileSync } from 'node:fs';
const book = JSON.parse(readFileSync('.surefoot/evidence/book.json', 'utf8'));
const [proof] = Object.values(book.content.snippets);
${script}
---
<html lang="en"><body><h1 id="title">Tents</h1>
<figure data-snippet="a#b" data-proof={proof?.kind ?? 'pending'}></figure>
${body}</body></html>`,
});

export const LESSON_PAGES = {
  'src/pages/lessons/[slug].astro': `---
import { readdirSync, readFileSync } from 'node:fs';
export const getStaticPaths = () =>
  readdirSync('examples/lessons').map((slug) => ({ params: { slug } }));
const book = JSON.parse(readFileSync('.surefoot/evidence/book.json', 'utf8'));
const key = 'examples/lessons/' + Astro.params.slug + '/a.spec.ts#shown';
---
<html lang="en"><body>
<figure data-snippet={key} data-proof={book.content.snippets[key]?.kind ?? 'pending'}></figure>
</body></html>`,
};

export function createSite(files = {}) {
  return createCourse({
    'astro.config.mjs': ASTRO_CONFIG,
    ...homePage(),
    ...lesson('price', testOf(CHECK_PRICE)),
    ...files,
  });
}

/** Code that says it was reached, by writing a file, and then never ends. */
export const HANG = `(await import('node:fs')).writeFileSync(process.env.REACHED, '');
await new Promise(() => setInterval(() => {}, 1000));`;

/** Gives the first truthy value of `look`. */
export async function until(look) {
  const deadline = Date.now() + 180_000;
  while (Date.now() < deadline) {
    const value = await look();
    if (value) return value;
    await setTimeout(50);
  }
  throw new Error(`Never became true: ${look}`);
}

/** Starts a command that keeps running, and stops it when the test ends. */
export function keepRunning(t, course, args, env = {}) {
  const reached = course.at('reached');
  const { child, ended } = course.start(args, { REACHED: reached, ...env });
  t.after(async () => {
    child.kill();
    await ended;
  });
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  child.stderr.on('data', (data) => (output += data));
  const whileAlive = (look) =>
    until(() => {
      if (!look() && child.exitCode !== null) throw new Error(output);
      return look();
    });
  return {
    child,
    ended,
    says: (pattern) => whileAlive(() => pattern.exec(output)),
    hangs: () => whileAlive(() => fs.existsSync(reached)),
  };
}

/** The processes at work inside a course. Only Linux can tell. */
export function processesIn({ root }) {
  return fs.readdirSync('/proc').filter((pid) => {
    try {
      return fs.readlinkSync(`/proc/${pid}/cwd`).startsWith(root);
    } catch {
      return false;
    }
  });
}
