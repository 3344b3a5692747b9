/** The site's build, against plain Astro and MDX with the same code inline. */
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { cutSnippet } from '../snippets/index.ts';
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
  return lessons.map((lesson) => ({ params: lesson, props: { lesson } }));
}
const { Content } = await render(Astro.props.lesson);
const components = { ${COMPONENTS.map((name) => `${name}: Plain`).join()} };
---
<html><body><Content {components} /></body></html>`,
};

/** Each lesson as it is, followed by the code of its snippets in fences. */
function writePlainSite(root: string, folder: string): void {
  const { lessons, exhibits } = readCourse(root);
  createProject(root, folder);
  writeFiles(folder, PLAIN_SITE);
  for (const { slug, file, uses } of lessons) {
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
        return `\n\`\`\`\`${language}\n${code}\n\`\`\`\`\n`;
      });
    const text = readFileSync(path.join(root, file), 'utf8');
    writeFiles(folder, { [file]: text + fences.join('') });
  }
}

/** `root` must be verified. */
export async function benchBuild(
  root: string,
  scratch: string,
  signal: AbortSignal,
): Promise<Row> {
  const plain = path.join(scratch, 'plain');
  writePlainSite(root, plain);
  const astro = path.join(plain, 'node_modules/astro/bin/astro.mjs');
  return {
    work: 'Site build from existing evidence',
    against: 'Plain Astro and MDX, with the code inline',
    times: await timePair(
      () => time(signal, command(root, 'build')),
      () => {
        rmSync(path.join(plain, '.astro'), { recursive: true, force: true });
        return time(signal, { cwd: plain, args: [astro, 'build'] });
      },
    ),
    target: 1.3,
  };
}
