/** What can be written only once every page is known. */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { sitemap } from './listings.ts';
import { writeRedirects } from './redirects.ts';

export function publishing(): AstroIntegration {
  let address: { base: string; siteUrl?: string } = { base: '/' };
  return {
    name: 'surefoot:publishing',
    hooks: {
      'astro:config:done': ({ config }) => {
        address = { base: config.base, siteUrl: config.site };
      },
      'astro:build:done': ({ dir, pages }) => {
        const site = fileURLToPath(dir);
        writeRedirects(process.cwd(), site, address);
        if (!address.siteUrl) return;
        const home = new URL(address.base, address.siteUrl);
        const urls = pages
          .filter(({ pathname }) => pathname !== '404/')
          .map(({ pathname }) => new URL(`./${pathname}`, home).href);
        writeFileSync(path.join(site, 'sitemap.xml'), sitemap(urls.sort()));
      },
    },
  };
}
