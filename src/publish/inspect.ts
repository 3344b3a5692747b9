/** The last look at a built site before it is published. */
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { SiteSettings } from './astro.ts';
import { createLinkJudge } from './links.ts';
import { readPage, type Page } from './page.ts';

const CSS_URL = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))/g;

function listFiles(site: string): string[] {
  return readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) =>
      path
        .relative(site, path.join(entry.parentPath, entry.name))
        .replaceAll(path.sep, '/'),
    );
}

function readStyles(css: string): Page {
  const links = [...css.matchAll(CSS_URL)]
    .map(([, double, single, bare]) => double ?? single ?? bare ?? '')
    .filter((link) => !link.startsWith('#'));
  return {
    links: new Set(links),
    anchors: new Set(),
    loosePres: [],
    pending: [],
  };
}

/** Reads every page and style sheet, by its path from the top of the site. */
export async function readPages(site: string): Promise<Map<string, Page>> {
  const pages = new Map<string, Page>();
  for (const file of listFiles(site).sort()) {
    if (!/\.(html|css)$/.test(file)) continue;
    const text = await readFile(path.join(site, file), 'utf8');
    const page = file.endsWith('.css') ? readStyles(text) : readPage(text);
    // A copy, as a slice of a string keeps the whole string in memory.
    pages.set(file, structuredClone(page));
  }
  return pages;
}

/** One message for each fault, however many pages share it. */
export function findProblems(
  site: string,
  pages: Map<string, Page>,
  settings: SiteSettings,
): string[] {
  const files = new Set(listFiles(site));
  const judge = createLinkJudge({ ...settings, files, pages });
  const faults = new Map<string, string[]>();
  const add = (fault: string, file: string) =>
    faults.get(fault)?.push(file) ?? faults.set(fault, [file]);

  for (const [file, page] of pages) {
    for (const link of page.links) {
      const fault = judge(link, file);
      if (fault)
        add(`the link "${link}" ${fault}. Correct or remove it.`, file);
    }
    for (const start of file.startsWith('lessons/') ? page.loosePres : []) {
      add(
        `the code block "${start}" is not a snippet. Move it into examples/, and show it with <Snippet>.`,
        file,
      );
    }
    for (const name of settings.preview ? [] : page.pending) {
      add(`${name} has no proof. Run "npm run verify".`, file);
    }
  }

  return [...faults].map(([fault, [first = '', ...others]]) => {
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    return `/${first.replace(/index\.html$/, '')}${more}: ${fault}`;
  });
}
