/** The commands and their help. Each is loaded only when it is run. */
import type { Command } from './command.ts';

interface Entry {
  synopsis: string;
  does: string;
  options?: Record<string, string>;
  load: () => Promise<{ run: Command }>;
}

const PORTS = {
  '--port <n>': "The course's port (4321). 0 takes any free one.",
  '--shop-port <n>': "The shop's port (4400).",
};

export const COMMANDS = new Map(
  Object.entries<Entry>({
    start: {
      synopsis: 'npm start -- [options]',
      does: 'Serves the course and the shop, then proves the lessons.',
      options: PORTS,
      load: () => import('./commands/start.ts'),
    },
    test: {
      synopsis: 'npm test -- [step...] [-- <arguments for its runner>]',
      does: 'Runs every check, and leaves the publishable site in dist/.',
      options: {
        step: 'verify, lint, format, types, unit, build, commands, shop or site. Only when named: firefox, webkit.',
      },
      load: () => import('./commands/test.ts'),
    },
    dev: {
      synopsis: 'npm run dev -- [options]',
      does: 'Serves the course for authors, and verifies again on every edit.',
      options: PORTS,
      load: () => import('./commands/dev.ts'),
    },
    demo: {
      synopsis: 'npm run demo -- [options]',
      does: 'Serves the shop alone.',
      options: {
        '--port <n>': "The shop's port (4400).",
        '--stop-with-parent': 'Stops when standard input is closed.',
      },
      load: () => import('./commands/demo.ts'),
    },
    examples: {
      synopsis: 'npm run examples -- [Playwright arguments]',
      does: 'Runs "playwright test" in examples/. See "npx playwright test --help".',
      load: () => import('./commands/examples.ts'),
    },
    grade: {
      synopsis: 'npm run grade -- [id] [options]',
      does: 'Grades your answer to an exercise. With no id, lists them all.',
      options: {
        '--task': 'Shows the task and what is checked, and runs nothing.',
        '--watch': 'Grades again each time you save.',
        '--hint[=n]': 'Shows one more hint each time, or the hint numbered n.',
        '--json': 'Prints the grade as JSON; with no id, every stored grade.',
        '--solution': "Grades the course's own solution instead.",
      },
      load: () => import('./commands/grade.ts'),
    },
    verify: {
      synopsis: 'npm run verify -- [slug...] [options]',
      does: 'Runs what the lessons show, and holds them to the result.',
      options: {
        '--force': 'Runs everything again, ignoring the cache.',
        '--shard=i/n': 'Runs one part of the work, and judges nothing.',
        '--merge[=folder]':
          'Joins the shards in the folder (.surefoot/shards), and judges.',
      },
      load: () => import('./commands/verify.ts'),
    },
    'new-lesson': {
      synopsis: 'npm run new-lesson -- <module>/<slug>',
      does: 'Starts a lesson, with an example that verifies.',
      load: () => import('./commands/new-lesson.ts'),
    },
    lab: {
      synopsis:
        'npm run lab -- <experiment file> --variant <name> --case <name> --seed <n>',
      does: 'Repeats one run of an experiment.',
      options: {
        '--headed, --ui, --debug, --trace <mode>': 'As in Playwright.',
      },
      load: () => import('./commands/lab.ts'),
    },
    build: {
      synopsis: 'npm run build',
      does: 'Builds dist/ from fresh evidence. SITE_URL and BASE_PATH override its address.',
      load: () => import('./commands/build.ts'),
    },
    bench: {
      synopsis: 'npm run bench -- [benchmark...] [options]',
      does: 'Measures the figures in docs/performance.md.',
      options: {
        benchmark: 'verify, build, grade or scale.',
        '--lesson <slug>': 'Limits verify to this lesson. May be repeated.',
      },
      load: () => import('./commands/bench.ts'),
    },
    format: {
      synopsis: 'npm run format -- [path...]',
      does: "Rewrites the sources with Prettier, and the exercises' READMEs.",
      load: () => import('./commands/format.ts'),
    },
  }),
);

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows
    .map(([name, text]) => `  ${name.padEnd(width)}  ${text}`)
    .join('\n');
}

export function usage({ synopsis, does, options }: Entry): string {
  const parts = [`Usage: ${synopsis}`, does];
  if (options) parts.push(table(Object.entries(options)));
  return parts.join('\n\n');
}

export function overview(): string {
  const rows = table([...COMMANDS].map(([name, { does }]) => [name, does]));
  return `Usage: npm run <command> -- [arguments]\n\n${rows}\n\nEach command takes --help.`;
}
