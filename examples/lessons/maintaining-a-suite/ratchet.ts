import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { brokenRules } from './broken-rules.ts';

// #region ratchet
/** How often each file breaks each rule. */
export type Debt = Record<string, number>;

export function debtIn(folder: string): Debt {
  const debt: Debt = {};
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => name.endsWith('.ts'))) {
    const code = readFileSync(path.join(folder, file), 'utf8');
    for (const rule of brokenRules(code)) {
      const key = `${file.replaceAll(path.sep, '/')} ${rule}`;
      debt[key] = (debt[key] ?? 0) + 1;
    }
  }
  return debt;
}

export function ratchet(baseline: Debt, debt: Debt): string[] {
  return Object.keys({ ...baseline, ...debt }).flatMap((key) => {
    const [allowed, found] = [baseline[key] ?? 0, debt[key] ?? 0];
    if (found > allowed) return `${key}: ${found} found, ${allowed} allowed`;
    if (found < allowed) return `${key}: lower the baseline to ${found}`;
    return [];
  });
}
// #endregion
