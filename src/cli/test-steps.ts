/** The steps of `npm test`, in their order. */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { baseIfFresh, digestSources, readSources } from '../package/sources.js';
import { buildSite } from '../publish/build.ts';
import { serveSite } from '../publish/server.js';
import { startNode } from '../system/process.ts';
import { review } from '../verify/index.ts';
import { CommandError, type Context } from './command.ts';
import { addressOf } from './course-settings.ts';
import { printFindings } from './findings.ts';
import type { Step } from './steps.ts';
import { tool } from './tools.ts';

/** Settings of this run that a test's own fixture course must not inherit. */
const OUTER_SETTINGS = {
  SITE_URL: undefined,
  BASE_PATH: undefined,
  GITHUB_ACTIONS: undefined,
  SUREFOOT_PREVIEW: undefined,
  SUREFOOT_BUILD_CACHE: undefined,
};

export function testSteps(context: Context): Step[] {
  const { root, args, signal } = context;
  // Read late, as setting up the browser may add to the environment.
  const env = () => ({
    ...process.env,
    ...OUTER_SETTINGS,
    ASTRO_TELEMETRY_DISABLED: '1',
  });

  const node = (command: string[], more?: NodeJS.ProcessEnv) =>
    startNode(command, {
      cwd: root,
      env: { ...env(), ...more },
      stdio: 'inherit',
      signal,
    }).ended;

  /** Holds the output back, so that it can run beside another step. */
  async function check(
    command: string[],
    show: 'on failure' | 'always' = 'on failure',
  ): Promise<number> {
    const { child, ended } = startNode(command, {
      cwd: root,
      env: env(),
      signal,
    });
    const output: Buffer[] = [];
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on('data', (chunk: Buffer) => output.push(chunk));
    }
    const code = await ended;
    if (code !== 0 || show === 'always') {
      console.log(`\n${Buffer.concat(output).toString()}`);
    }
    return code;
  }

  /** The step's own arguments, unless the user has named files instead. */
  const withFiles = (fallback: string) =>
    args.some((arg) => !arg.startsWith('-') && existsSync(arg))
      ? args
      : [...args, fallback];

  const nodeTest = (folder: string, atOnce: number) => [
    '--test',
    `--test-concurrency=${Math.max(atOnce, availableParallelism() - 1)}`,
    ...withFiles(`tests/${folder}/**/*.test.ts`),
  ];

  async function playwright(folder: string, more?: NodeJS.ProcessEnv) {
    const config = `--config=tests/${folder}/playwright.config.ts`;
    return node([tool(root, 'playwright'), 'test', config, ...args], more);
  }

  let isVerifying = false;
  async function verify(): Promise<number> {
    isVerifying = true;
    try {
      return await (await import('./commands/verify.ts')).run(context);
    } finally {
      isVerifying = false;
    }
  }

  let distIsFresh = false;
  async function build(): Promise<number> {
    const code = await (await import('./commands/build.ts')).run(context);
    distIsFresh = code === 0;
    return code;
  }

  async function site(): Promise<number> {
    const { findings } = distIsFresh
      ? { findings: [] }
      : await review({ root, signal });
    if (findings.length > 0) {
      printFindings(findings);
      throw new CommandError('These tests need a proven site. Verify first.');
    }
    const address = await addressOf(root);
    const cleanUps: (() => unknown)[] = [];

    async function serve(base: string, siteUrl: string | undefined) {
      let folder = path.join(root, 'dist');
      if (
        !distIsFresh ||
        address.base !== base ||
        address.siteUrl !== siteUrl
      ) {
        console.log(`Building the site for ${base}…`);
        const settings = { siteUrl, base, preview: false };
        const built = await buildSite({ root, signal, ...settings });
        cleanUps.push(built.remove);
        folder = built.folder;
      }
      const server = await serveSite({ base });
      cleanUps.push(server.close);
      server.show(folder);
      return { folder, url: server.url };
    }

    try {
      const atRoot = await serve('/', address.siteUrl);
      // This one always has an address, so that what needs one is tested.
      const underPath = await serve(
        '/course/',
        address.siteUrl ?? 'https://example.com',
      );
      return await playwright('site', {
        SITE_ROOT_URL: atRoot.url,
        SITE_SUB_PATH_URL: underPath.url,
        SITE_DIR: atRoot.folder,
      });
    } finally {
      for (const cleanUp of cleanUps) await cleanUp();
    }
  }

  /** Opens dist/ in another browser, building it first if it is out of date. */
  async function smoke(browser: 'firefox' | 'webkit'): Promise<number> {
    const dist = path.join(root, 'dist');
    const { base } = await addressOf(root);
    if (baseIfFresh(dist, digestSources(readSources(root))) !== base) {
      const builder = await import('./commands/build.ts');
      const code = await builder.run({ ...context, args: [] });
      if (code !== 0) return code;
    }
    const server = await serveSite({ base });
    server.show(dist);
    try {
      return await node(nodeTest('smoke', 1), {
        SMOKE_BROWSER: browser,
        SITE_ROOT_URL: server.url,
        SITE_DIR: dist,
      });
    } finally {
      await server.close();
    }
  }

  const astro = tool(root, 'astro');
  let synced: Promise<number> | undefined;
  /** Both ESLint and the type check read the types that Astro generates. */
  async function typedCheck(command: string[]): Promise<number> {
    synced ??= check([astro, 'sync']);
    return (await synced) || check(command);
  }

  return [
    {
      name: 'verify',
      sideBySide: true,
      after: ['browser'],
      run: verify,
    },
    {
      name: 'lint',
      sideBySide: true,
      run: () =>
        typedCheck([
          tool(root, 'eslint'),
          '--max-warnings=0',
          ...withFiles('.'),
        ]),
    },
    {
      name: 'format',
      sideBySide: true,
      run: () => check([tool(root, 'prettier'), '--check', ...withFiles('.')]),
    },
    {
      name: 'types',
      sideBySide: true,
      run: () => typedCheck([astro, 'check', '--noSync', ...args]),
    },
    {
      name: 'unit',
      sideBySide: true,
      run: () =>
        isVerifying
          ? check(nodeTest('unit', 1), 'always')
          : node(nodeTest('unit', 3)),
    },
    { name: 'build', after: ['verify'], run: build },
    {
      name: 'commands',
      after: ['browser'],
      run: () => node(nodeTest('commands', 3)),
    },
    { name: 'shop', after: ['browser'], run: () => playwright('shop') },
    { name: 'site', after: ['browser', 'verify', 'build'], run: site },
    ...(['firefox', 'webkit'] as const).map((name) => ({
      name,
      onRequest: true,
      after: ['verify', 'build'],
      run: () => smoke(name),
    })),
  ];
}
