import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import playwright from 'eslint-plugin-playwright';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { pasting } from './src/lint/pasting.js';

const SITE = ['content', 'components', 'layouts', 'pages', 'styles', 'site'];
const TOOLS = [
  'verify',
  'grader',
  'cli',
  'publish',
  'setup',
  'bench',
  'package',
];

/** Forbids the files matched by `files` to import from the named folders. */
function mayNotImport(files, folders) {
  const pattern = {
    regex: `^(\\.\\./)+(src/)?(${folders.join('|')})/`,
    message: 'See "Who may import what" in docs/architecture.md.',
  };
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

/** The habits that a starter has on purpose, for the learner to cure. */
const STARTER_HABITS = {
  'prove-the-discount': ['playwright/no-unnecessary-assertions'],
  'cure-the-sleeps': [
    'playwright/no-wait-for-timeout',
    'playwright/prefer-web-first-assertions',
  ],
  'stop-forcing-it': ['playwright/no-force-option'],
  'wait-for-the-quote': ['playwright/no-networkidle'],
  'table-the-searches': [
    'playwright/no-conditional-in-test',
    'playwright/no-conditional-expect',
  ],
};

/** Their bad habits are the point of them. */
const WRONG_ANSWERS = 'examples/exercises/*/wrong/**';

const OUTSIDE = ['examples', 'demo-app'];
const allBut = (...allowed) =>
  [...SITE, ...TOOLS, ...OUTSIDE, 'snippets', 'evidence', 'kit'].filter(
    (folder) => !allowed.includes(folder),
  );

export default defineConfig(
  globalIgnores([
    'dist',
    '.astro',
    '.surefoot',
    '**/test-results',
    '**/playwright-report',
  ]),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  astro.configs.recommended,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // The type checker knows the globals of Node and the browser.
      'no-undef': 'off',
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true },
      ],
    },
  },
  {
    files: ['**/*.astro', '**/*.astro/*', 'tests/**', 'eslint.config.js'],
    extends: [typescript.configs.disableTypeChecked],
  },
  {
    files: ['examples/**/*.ts', 'tests/**/*.spec.ts'],
    ignores: [WRONG_ANSWERS],
    extends: [playwright.configs['flat/recommended']],
  },
  { files: [WRONG_ANSWERS], extends: [typescript.configs.disableTypeChecked] },
  {
    files: ['examples/**/*.ts'],
    // Of an exercise's files, only these are the course's. The rest are answers.
    ignores: [
      'examples/exercises/*/**/*',
      '!examples/exercises/*/{starter,solution}.spec.ts',
      '!examples/exercises/*/{given,solution}/**/*',
    ],
    plugins: { pasting },
    rules: {
      'pasting/either-module-kind': 'error',
      'pasting/node-20': 'error',
    },
  },
  Object.entries(STARTER_HABITS).map(([id, rules]) => ({
    files: [`examples/exercises/${id}/{starter,exercise}.spec.ts`],
    rules: Object.fromEntries(rules.map((rule) => [rule, 'off'])),
  })),

  mayNotImport(['demo-app/**'], ['examples', 'src/[^/]+']),
  mayNotImport(['examples/**'], ['src']),
  mayNotImport(['src/snippets/**'], allBut('snippets')),
  mayNotImport(['src/system/**'], allBut()),
  mayNotImport(['src/evidence/**'], allBut('evidence')),
  mayNotImport(
    ['src/verify/**'],
    allBut('verify', 'snippets', 'evidence', 'grader'),
  ),
  mayNotImport(
    ['src/grader/**'],
    [...allBut('grader', 'demo-app'), 'demo-app(?!/src/conditions/)'],
  ),
  mayNotImport(['src/publish/**'], allBut('publish', 'evidence')),
  mayNotImport(['src/setup/**'], allBut('setup', 'examples')),
  mayNotImport(['src/kit/**'], allBut('kit')),
  mayNotImport(
    ['src/package/**'],
    allBut('package', 'kit', 'publish', 'setup'),
  ),
  mayNotImport(['src/cli/**'], [...SITE, ...OUTSIDE]),
  mayNotImport(
    SITE.map((folder) => `src/${folder}/**`),
    // The pages of exercises read their definitions, and run nothing.
    [...TOOLS, ...OUTSIDE].map((folder) =>
      folder === 'grader'
        ? 'grader(?!/(exercise|definition|checks)\\.ts)'
        : folder,
    ),
  ),
);
