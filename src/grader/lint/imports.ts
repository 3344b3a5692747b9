/** The files that an answer is made of. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // Only promises matter, and the DOM's and Node's types are slow to read.
  lib: ['lib.es2022.d.ts'],
  types: [],
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  strict: true,
  noEmit: true,
};

/** The file, and all that it imports by a relative path, as absolute paths. */
export function withImports(file: string): string[] {
  const found = new Set([file]);
  for (const one of found) {
    if (one.endsWith('.json')) continue;
    const { importedFiles } = ts.preProcessFile(
      readFileSync(one, 'utf8'),
      true,
      true,
    );
    for (const { fileName } of importedFiles) {
      if (!fileName.startsWith('.')) continue;
      const { resolvedModule } = ts.resolveModuleName(
        fileName,
        one,
        COMPILER_OPTIONS,
        ts.sys,
      );
      if (resolvedModule)
        found.add(path.resolve(resolvedModule.resolvedFileName));
    }
  }
  return [...found];
}
