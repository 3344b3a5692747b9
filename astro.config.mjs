import path from 'node:path';
import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import { liveEvidence } from './src/site/live-evidence.ts';
import { publishing } from './src/site/publishing/integration.ts';

// Two builds at once are each given a cache of their own.
const cache = process.env.SUREFOOT_BUILD_CACHE;

// The build rewrites the CSS that these lack, such as light-dark() and nesting.
const OLDEST_BROWSERS = ['safari16.4', 'ios16.4', 'firefox121', 'chrome111'];

export default defineConfig({
  site: process.env.SITE_URL || undefined,
  base: process.env.BASE_PATH || '/',
  trailingSlash: 'always',
  ...(cache && { cacheDir: path.join(cache, 'astro') }),
  integrations: [mdx(), liveEvidence(), publishing()],
  // Lessons hold no code of their own: `Snippet` highlights what they show.
  markdown: { syntaxHighlight: false },
  devToolbar: { enabled: false },
  build: { inlineStylesheets: 'never' },
  vite: {
    ...(cache && { cacheDir: path.join(cache, 'vite') }),
    build: { assetsInlineLimit: 0, cssTarget: OLDEST_BROWSERS },
  },
});
