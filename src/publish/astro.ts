import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import type { Address } from './address.ts';
import { PublishError } from './error.ts';

export interface SiteSettings extends Address {
  /** Allows snippets that have no proof yet. */
  preview: boolean;
}

/** Everything that the site reads is set here, so that nothing leaks in. */
export function astroEnv(
  settings: SiteSettings,
  cache?: string,
): NodeJS.ProcessEnv {
  return {
    ...process.env,
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    SITE_URL: settings.siteUrl,
    BASE_PATH: settings.base,
    SUREFOOT_PREVIEW: settings.preview ? '1' : undefined,
    SUREFOOT_BUILD_CACHE: cache,
  };
}

/** Quiet unless it fails. Settles only when Astro has stopped writing. */
export async function runAstroBuild(options: {
  root: string;
  outDir: string;
  env: NodeJS.ProcessEnv;
  signal?: AbortSignal;
}): Promise<void> {
  const { root, outDir, env, signal } = options;
  signal?.throwIfAborted();
  const astro = path.join(root, 'node_modules/astro/bin/astro.mjs');
  const child = spawn(process.execPath, [astro, 'build', '--outDir', outDir], {
    cwd: root,
    env: { ...env, NODE_ENV: 'production' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => output.push(chunk));
  }
  const stop = () => child.kill();
  signal?.addEventListener('abort', stop);
  await once(child, 'close').finally(() => {
    signal?.removeEventListener('abort', stop);
  });
  signal?.throwIfAborted();

  if (child.exitCode !== 0) {
    // Frames in Astro's own bundle, which is deleted, would bury the cause.
    const lines = Buffer.concat(output)
      .toString()
      .trim()
      .split('\n')
      .filter((line) => !/^\s+at .*\.prerender/.test(line));
    throw new PublishError(
      `Astro could not build the site:\n\n${lines.slice(-40).join('\n')}`,
    );
  }
}
