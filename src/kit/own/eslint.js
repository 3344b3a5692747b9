import js from '@eslint/js';
import playwright from 'eslint-plugin-playwright';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['.surefoot', '**/test-results', '**/playwright-report']),
  {
    files: ['examples/**/*.ts'],
    extends: [
      js.configs.recommended,
      typescript.configs.strictTypeChecked,
      playwright.configs['flat/recommended'],
    ],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true },
      ],
    },
  },
);
