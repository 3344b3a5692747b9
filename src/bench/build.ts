/** The site's build, against plain Astro and MDX with the same code inline. */
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { listFiles } from '../evidence/inputs.ts';
import { cutSnippet, readSource } from '../snippets/index.ts';
import { keyOf, readCourse } from '../verify/course.ts';
import { COMPONENTS } from '../verify/lessons/index.ts';
import { createProject, writeFiles } from './copy.ts';
import { command, time, timePair, type Row } from './measure.ts';

const PLAIN_SITE = {
  'package.json': '{ "type": "module" }',
  'astro.config.mjs': `import mdx from '@astrojs/mdx';
export default {
  integrations: [mdx()],
  cacheDir: '.astro/cache',
  markdown: {
    shikiConfig: { themes: { light: 'github-light', dark: 'github-dark' } },
  },
};`,
  'src/content.config.ts': `import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';
const loader = glob({ base: './src/content/lessons', pattern: '**/*.mdx' });
export const collections = { lessons: defineCollection({ loader }) };`,
  'src/Plain.astro': '<div><slot /></div>',
  'src/pages/[...id].astro': `---
import { getCollection, render } from 'astro:content';
import Plain from '../Plain.astro';
export async function getStaticPaths() {
  const lessons = await getCollection('lessons');
  return lessons.map((lesson) => ({ params: { id: lesson.id }, props: { lesson } }));
}
const { Content } = await render(Astro.props.lesson);
const components = { ${COMPONENTS.map((name) => `${name}: Plain`).join()} };
---
<html><body><Content {components} /></body></html>`,
};

function fence(language: string, code: string): string {
  return `\n\`\`\`\`${language}\n${code}\n\`\`\`\`\n`;
}

/** Each lesson as it is, followed by the code of its snippets in fences. */
function plainLessons(root: string): Record<string, string> {
  const { lessons, exhibits } = readCourse(root);
  const pages = lessons.map(({ slug, file, uses }): [string, string] => {
    const shownAt = new Set(
      uses.filter((use) => use.component !== 'Measured').map((use) => use.line),
    );
    const fences = exhibits
      .filter(({ lesson }) => lesson.slug === slug && shownAt.has(lesson.line))
      .flatMap((exhibit) => keyOf(exhibit) ?? [])
      .map((key) => {
        const [source = '', region] = key.split('#');
        const name = region === '' ? undefined : region;
        const { language, code } = cutSnippet(root, source, name);
        return fence(language, code);
      });
    const text = readFileSync(path.join(root, file), 'utf8');
    return [file, text + fences.join('')];
  });
  return Object.fromEntries(pages);
}

/** A page for each file that the built site shows whole. */
function plainSources(root: string): Record<string, string> {
  const pages = listFiles(path.join(root, 'dist'), 'source').map(
    (page, index): [string, string] => {
      const file = path.posix.dirname(page).replace('source/', '');
      const { language, text } = readSource(root, file);
      return [`src/content/lessons/source/${index}.mdx`, fence(language, text)];
    },
  );
  return Object.fromEntries(pages);
}

/** `root` must be verified. */
export async function benchBuild(
  root: string,
  scratch: string,
  signal: AbortSignal,
): Promise<Row> {
  const plain = path.join(scratch, 'plain');
  const astro = path.join(plain, 'node_modules/astro/bin/astro.mjs');
  const buildOurs = () => time(signal, command(root, 'build'));
  const buildPlain = () => {
    rmSync(path.join(plain, '.astro'), { recursive: true, force: true });
    return time(signal, { cwd: plain, args: [astro, 'build'] });
  };

  await buildOurs();
  createProject(root, plain);
  writeFiles(plain, { ...PLAIN_SITE, ...plainLessons(root) });
  const lessonsAlone = await buildPlain();
  writeFiles(plain, plainSources(root));
  return {
    work: 'Site build from existing evidence',
    against: 'Plain Astro and MDX, with the same snippets and files inline',
    times: await timePair(buildOurs, buildPlain),
    target: 1.3,
    note: `The same, without the pages of whole files: ${lessonsAlone.toFixed(1)} s`,
  };
}
