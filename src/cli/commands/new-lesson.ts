import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { findLessonFiles } from '../../verify/lessons/files.ts';
import { CommandError, parse, UsageError, type Context } from '../command.ts';
import { modulesOf } from '../course-settings.ts';
import { EXAMPLE, lessonText } from '../lesson-template.ts';

const SLUG = /^(?=.{1,60}$)[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/;

function readName(args: string[], modules: string[]): [string, string] {
  const { positionals } = parse({ args, allowPositionals: true });
  const [module, slug, ...deeper] = positionals[0]?.split('/') ?? [];
  const choices = `The modules are ${modules.join(', ')}.`;
  if (!module || !slug || deeper.length > 0 || positionals.length > 1) {
    throw new UsageError(`Name one lesson, as <module>/<slug>. ${choices}`);
  }
  if (!modules.includes(module)) {
    throw new UsageError(
      `There is no module "${module}". ${choices}\nTo add one, list it in src/site/outline.ts.`,
    );
  }
  if (!SLUG.test(slug)) {
    throw new UsageError(
      `"${slug}" cannot be a slug. Start with a letter, and use up to 60 lower-case letters, digits and single hyphens, as in slow-networks.`,
    );
  }
  if (RESERVED_ON_WINDOWS.test(slug)) {
    throw new UsageError(
      `"${slug}" cannot be a slug, as Windows allows no file of that name. Choose another.`,
    );
  }
  return [module, slug];
}

function orderOf(file: string): number {
  const [, order] =
    /^order:\s*([\d.]+)/m.exec(readFileSync(file, 'utf8')) ?? [];
  return Math.floor(Number(order)) || 0;
}

export async function run({ root, args }: Context): Promise<number> {
  const [module, slug] = readName(args, await modulesOf(root));
  const at = (file: string) => path.join(root, file);
  const lesson = `src/content/lessons/${module}/${slug}.mdx`;
  const folder = `examples/lessons/${slug}`;
  const spec = `${folder}/example.spec.ts`;

  const lessons = findLessonFiles(root);
  const taken =
    lessons.find((other) => other.slug.toLowerCase() === slug)?.file ??
    [lesson, folder].find((file) => existsSync(at(file)));
  if (taken) {
    throw new CommandError(
      `The slug "${slug}" is taken by ${taken}. Nothing was written.\nChoose another slug.`,
    );
  }

  const orders = lessons
    .filter((other) => other.module === module)
    .map(({ file }) => orderOf(at(file)));
  const text = lessonText(slug, Math.max(0, ...orders) + 1, spec);
  for (const [file, content] of [
    [spec, EXAMPLE],
    [lesson, text],
  ] as const) {
    mkdirSync(path.dirname(at(file)), { recursive: true });
    writeFileSync(at(file), content, { flag: 'wx' });
    console.log(`Wrote ${file}`);
  }
  console.log(
    `\nProve it with "npm run verify -- ${slug}", or keep "npm run dev" open as you write.`,
  );
  return 0;
}
