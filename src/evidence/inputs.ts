/** What a piece of evidence depends on, and whether any of it has changed. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { isLearnersFile } from './exercise.ts';

/**
 * Digests by input. An input is a file (`a/b.ts`), the names of everything
 * under a folder (`a/*`), or those names and their contents (`a/**`).
 */
export const inputsSchema = z.record(z.string(), z.string());
export type Inputs = z.infer<typeof inputsSchema>;

export const ABSENT = 'absent';

const PRODUCTS = new Set([
  'node_modules',
  'test-results',
  'playwright-report',
  'blob-report',
  '.auth',
  '.DS_Store',
]);

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

/** The source files under a folder, sorted, as paths from the root. */
export function listFiles(root: string, folder: string): string[] {
  const stats = statSync(path.join(root, folder), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [folder];
  return readdirSync(path.join(root, folder))
    .filter((name) => !PRODUCTS.has(name))
    .sort()
    .flatMap((name) => listFiles(root, `${folder}/${name}`));
}

export type Digester = (input: string) => string;

/** Reads each input once, so that all its answers describe one moment. */
export function createDigester(root: string): Digester {
  const known = new Map<string, string>();

  function compute(input: string): string {
    const [, folder, stars] = /^(.*)\/(\*\*?)$/.exec(input) ?? [];
    if (folder !== undefined) {
      const entries = listFiles(root, folder)
        .filter((file) => !isLearnersFile(file))
        .map((file) => (stars === '**' ? `${file} ${digestOf(file)}` : file));
      return digest(entries.join('\n'));
    }
    try {
      return digest(readFileSync(path.join(root, input)));
    } catch {
      return ABSENT;
    }
  }

  function digestOf(input: string): string {
    const value = known.get(input) ?? compute(input);
    known.set(input, value);
    return value;
  }

  return digestOf;
}

/** The inputs that are no longer what they were. */
export function changedInputs(inputs: Inputs, digestOf: Digester): string[] {
  return Object.keys(inputs).filter(
    (input) => digestOf(input) !== inputs[input],
  );
}
