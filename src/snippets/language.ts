import path from 'node:path';
import { scanCss, scanJsonc } from './scanners/css.ts';
import { scanHtml } from './scanners/html.ts';
import { scanCsv, scanHashLines } from './scanners/plain.ts';
import type { Scanner } from './scanners/scan.ts';
import { scriptScanner } from './scanners/script.ts';
import { scanShell } from './scanners/shell.ts';
import { scanYaml } from './scanners/yaml.ts';

interface Language {
  /** Matches the file's name, in lower case. */
  names: RegExp;
  /** Absent where the format has no comments, and so no regions. */
  scan?: Scanner;
  /** A tab is data or syntax here, never mere indentation. */
  keepsTabs?: true;
}

/** By Shiki id. The first that matches wins. */
const LANGUAGES: Record<string, Language> = {
  ts: { names: /\.[cm]?ts$/, scan: scriptScanner('typescript') },
  tsx: { names: /\.tsx$/, scan: scriptScanner('typescript', 'jsx') },
  js: { names: /\.[cm]?js$/, scan: scriptScanner('jsx') },
  jsx: { names: /\.jsx$/, scan: scriptScanner('jsx') },
  yaml: { names: /\.ya?ml$/, scan: scanYaml },
  html: { names: /\.html?$/, scan: scanHtml },
  css: { names: /\.css$/, scan: scanCss },
  sh: { names: /\.(ba|z)?sh$/, scan: scanShell },
  jsonc: { names: /\.jsonc$|^[jt]sconfig(\..+)?\.json$/, scan: scanJsonc },
  json: { names: /\.(json|har|webmanifest)$/ },
  csv: { names: /\.csv$/, scan: scanCsv, keepsTabs: true },
  tsv: { names: /\.tsv$/, keepsTabs: true },
  md: { names: /\.md$/ },
  mdx: { names: /\.mdx$/ },
  xml: { names: /\.(xml|svg)$/ },
  sql: { names: /\.sql$/ },
  docker: { names: /^dockerfile(\.|$)|\.dockerfile$/, scan: scanHashLines },
  dotenv: { names: /^\.env\.|\.env$/, scan: scanHashLines },
  ini: { names: /\.(ini|npmrc|gitignore)$/, scan: scanHashLines },
  make: { names: /^makefile$/, scan: scanHashLines, keepsTabs: true },
};

export function languageOf(file: string): string {
  const name = path.posix.basename(file).toLowerCase();
  const found = Object.entries(LANGUAGES).find(([, { names }]) =>
    names.test(name),
  );
  return found?.[0] ?? 'text';
}

export function scannerOf(language: string): Scanner | undefined {
  return LANGUAGES[language]?.scan;
}

export function keepsTabs(language: string): boolean {
  return LANGUAGES[language]?.keepsTabs ?? false;
}
