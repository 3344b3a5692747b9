// #region lint
import { Linter } from 'eslint';
import playwright from 'eslint-plugin-playwright';
import typescript from 'typescript-eslint';

const config = [
  playwright.configs['flat/recommended'],
  { languageOptions: { parser: typescript.parser } },
];

/** The name of the rule behind each complaint about some code. */
export function brokenRules(code: string): string[] {
  return new Linter()
    .verify(code, config, { allowInlineConfig: false })
    .map(({ ruleId, message }) => ruleId ?? message);
}
// #endregion
