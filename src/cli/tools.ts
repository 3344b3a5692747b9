/** Where the project's tools are, and how a command waits. */
import { once } from 'node:events';
import path from 'node:path';

const SCRIPTS = {
  astro: 'astro/bin/astro.mjs',
  eslint: 'eslint/bin/eslint.js',
  playwright: '@playwright/test/cli.js',
  prettier: 'prettier/bin/prettier.cjs',
};

export function tool(root: string, name: keyof typeof SCRIPTS): string {
  return path.join(root, 'node_modules', SCRIPTS[name]);
}

export async function untilAborted(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort');
}
