/** Builds the site from the lessons and the proof book as they stand. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { move } from '../system/files.js';
import type { Address } from './address.ts';
import { astroEnv, runAstroBuild, type SiteSettings } from './astro.ts';
import {
  createDraft,
  recoverDrafts,
  removeDraft,
  swapIntoDist,
} from './drafts.ts';
import { PublishError } from './error.ts';
import { EXTRA_FOLDERS } from './extra-folders.js';
import { gatherExtras } from './extras.ts';
import { findProblems, readPages } from './inspect.ts';
import type { Page } from './page.ts';
import { indexSite } from './search.ts';

interface Place {
  root: string;
  signal?: AbortSignal;
}

export interface BuiltSite {
  folder: string;
  pages: number;
  /** What each file links to, and what is pending in it. */
  contents: Map<string, Page>;
  /** What would stop a publishable build. Only a preview can have any. */
  problems: string[];
  remove: () => void;
}

/** Like `Promise.all`, but nothing is still writing when it rejects. */
async function together<A, B>(a: Promise<A>, b: Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([a, b]);
  return [await a, await b];
}

async function assemble(
  draft: string,
  { root, signal, ...settings }: Place & SiteSettings,
): Promise<Omit<BuiltSite, 'remove'>> {
  const folder = path.join(draft, 'site');
  const extras = path.join(draft, 'extras');
  const env = astroEnv(settings, path.join(draft, 'cache'));

  await together(
    runAstroBuild({ root, outDir: folder, env, signal }),
    gatherExtras(root, extras),
  );
  // The extras come in last, so that they are neither read nor indexed.
  const [pages] = await together(readPages(folder), indexSite(folder));
  for (const name of EXTRA_FOLDERS) {
    if (existsSync(path.join(folder, name))) {
      throw new PublishError(
        `The site has something of its own at /${name}/, which the build needs.\nRename it in public/ or src/pages/.`,
      );
    }
    move(path.join(extras, name), path.join(folder, name));
  }
  signal?.throwIfAborted();

  const problems = findProblems(folder, pages, settings);
  if (problems.length > 0 && !settings.preview) {
    throw new PublishError(
      `The built site is not fit to publish:\n  ${problems.join('\n  ')}`,
    );
  }
  const html = [...pages.keys()].filter((file) => file.endsWith('.html'));
  return { folder, pages: html.length, contents: pages, problems };
}

/** Builds into a folder of its own, which the caller removes. */
export async function buildSite(
  options: Place & SiteSettings,
): Promise<BuiltSite> {
  recoverDrafts(options.root);
  const draft = createDraft(options.root);
  const remove = () => {
    removeDraft(draft);
  };
  try {
    return { ...(await assemble(draft, options)), remove };
  } catch (error) {
    remove();
    throw error;
  }
}

/** Replaces `dist/`, or throws and leaves it. Gives the number of pages. */
export async function publishSite(
  options: Place & Address & { finish?: (site: string) => void },
): Promise<number> {
  const site = await buildSite({ ...options, preview: false });
  try {
    options.finish?.(site.folder);
    swapIntoDist(options.root, path.dirname(site.folder), site.folder);
    return site.pages;
  } finally {
    site.remove();
  }
}
