/** A small course in a temporary folder, with a shop that needs no browser. */
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { readBook } from '../../../src/evidence/book.ts';
import { listFiles } from '../../../src/evidence/inputs.ts';
import { recordPath } from '../../../src/evidence/store.ts';
import { startNode } from '../../../src/system/process.ts';
import { review, verify } from '../../../src/verify/index.ts';

export const project = path.join(import.meta.dirname, '../../..');
const launcher = path.join(project, 'src/cli/launch.js');

const SHOP = `import { createServer } from 'node:http';
const PRICE = 40;
const server = createServer((request, response) => {
  if (request.url === '/die') process.exit(1);
  const conditions = String(request.headers['x-switchback-conditions']);
  response.end(conditions.includes('dear') ? '99' : String(PRICE));
}).listen(0, '127.0.0.1', () => {
  console.log('listening on http://127.0.0.1:' + server.address().port);
});
process.stdin.on('end', () => process.exit()).resume();
`;

export const IMPORTS = `import { expect, test } from '@playwright/test';\n`;

export function config(settings = '') {
  return `import { shopServer } from './support/shop-server.ts';
// #region config
export default {
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  workers: 1,
  reporter: 'list',
  webServer: shopServer,
  use: { baseURL: process.env.SHOP_URL },
  ${settings}
};
// #endregion
`;
}

export const region = (code, name = 'shown') =>
  `// #region ${name}\n${code}\n// #endregion\n`;

/** A test whose body starts on line 4 of a file made by `lesson`. */
export const testOf = (body, call = 'test') =>
  `${call}('the test', async ({ request }) => {\n${body}\n});`;

export const CHECK_PRICE = `expect(await (await request.get('/')).text()).toBe('40');`;

export const page = (slug, body) => ({
  [`src/content/lessons/basics/${slug}.mdx`]: `---\ntitle: ${slug}\n---\n\n${body}\n`,
});

export const show = (slug, file = 'a.spec.ts', name = 'shown') =>
  `<Snippet file="examples/lessons/${slug}/${file}"${name ? ` region="${name}"` : ''} />`;

/** A lesson that shows `code`, which starts on line 3 of its spec file. */
export function lesson(slug, code, rest = '') {
  return {
    ...page(slug, show(slug)),
    [`examples/lessons/${slug}/a.spec.ts`]: IMPORTS + region(code) + rest,
  };
}

const folders = [];
after(() => {
  for (const folder of folders) {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
});

export function emptyFolder() {
  const temp = fs.realpathSync(tmpdir());
  const folder = fs.mkdtempSync(path.join(temp, 'cours d’été (1) '));
  folders.push(folder);
  return folder;
}

export function createCourse(files) {
  const root = emptyFolder();
  const at = (file) => path.join(root, file);
  const course = {
    root,
    at,
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    write(changes) {
      for (const [file, text] of Object.entries(changes)) {
        fs.mkdirSync(path.dirname(at(file)), { recursive: true });
        if (text === null) fs.rmSync(at(file), { force: true });
        else fs.writeFileSync(at(file), text);
      }
    },
    edit(file, from, to) {
      const text = course.read(file);
      if (!text.includes(from)) throw new Error(`${file} has no ${from}`);
      course.write({ [file]: text.replace(from, to) });
    },
    replaceEverywhere(folder, from, to) {
      for (const file of listFiles(root, folder)) {
        course.write({ [file]: course.read(file).replaceAll(from, to) });
      }
    },
    /** Changes whenever the job's record is written. */
    stampOf: (job) => fs.statSync(recordPath(root, job)).mtimeMs,
    forget: () => fs.rmSync(at('.surefoot'), { recursive: true, force: true }),
    copyFromProject(...entries) {
      const imported = entries.includes('examples/playwright.config.ts')
        ? ['examples/support/deliberate-failures.ts']
        : [];
      for (const entry of [...entries, ...imported]) {
        fs.cpSync(path.join(project, entry), at(entry), { recursive: true });
      }
    },
    verify: (options) => verify({ root, browser: 'None 1', ...options }),
    review: () => review({ root }),
    book: () => readBook(root),
    proof: (slug, file = 'a.spec.ts', name = 'shown') =>
      readBook(root).snippets[`examples/lessons/${slug}/${file}#${name}`],
    /** Starts the command line; `ended` gives its exit code and output. */
    start(args, env = {}) {
      const stopper = new AbortController();
      const { child, ended: gone } = startNode([launcher, ...args], {
        cwd: root,
        signal: stopper.signal,
        graceMs: 120_000,
        env: { ...process.env, GITHUB_ACTIONS: '', ...env },
      });
      let output = '';
      child.stdout.on('data', (data) => (output += data));
      child.stderr.on('data', (data) => (output += data));
      const ended = gone.then(() => ({ code: child.exitCode, output }));
      return { child, ended, pressCtrlC: () => stopper.abort() };
    },
    run: (args, env) => course.start(args, env).ended,
  };

  fs.symlinkSync(
    path.join(project, 'node_modules'),
    at('node_modules'),
    'junction',
  );
  course.copyFromProject(
    'examples/support/shop-server.ts',
    'examples/support/folder.cjs',
  );
  course.write({
    'package.json': JSON.stringify({
      type: 'module',
      scripts: { examples: 'playwright test -c examples' },
    }),
    'demo-app/src/main.ts': SHOP,
    'demo-app/src/conditions/current.ts':
      'export function setFallbackConditions() {}',
    'examples/playwright.config.ts': config(),
    ...files,
  });
  course.copyFromProject('examples/lab.config.ts');
  return course;
}

/** A verdict without its timings, for comparing two runs. */
export function essence({ findings, snippets, experiments, tests }) {
  const lines = findings.map(
    ({ lesson, file, line, cause }) =>
      `${lesson?.slug} ${file}:${line} ${cause}`,
  );
  return { findings: lines.sort(), snippets, experiments, tests };
}
