/** A record before its inputs are sealed with their digests. */
import { statSync } from 'node:fs';
import path from 'node:path';
import { isLearnersFile } from '../../evidence/exercise.ts';
import { createDigester, listFiles } from '../../evidence/inputs.ts';
import {
  RECORD_VERSION,
  type RunRecord,
  type Tools,
} from '../../evidence/record.ts';
import { WATCHED } from '../recorder/events.ts';

export type Draft = Omit<RunRecord, 'version' | 'tools' | 'inputs'> & {
  inputs: string[];
};

/** They decide how the examples are compiled, and with which libraries. */
const SETTINGS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'examples/package.json',
  'examples/tsconfig.json',
];

export const SHARED_INPUTS = ['demo-app/**', ...SETTINGS];

/** For each source file, a stamp that changes whenever the file is saved. */
export type Stamps = Map<string, string>;

export function stampSources(root: string): Stamps {
  const files = [...WATCHED, ...SETTINGS]
    .flatMap((entry) => listFiles(root, entry))
    .filter((file) => !isLearnersFile(file));
  return new Map(
    files.map((file) => {
      const stats = statSync(path.join(root, file), { throwIfNoEntry: false });
      return [file, [stats?.ctimeMs, stats?.size, stats?.ino].join()];
    }),
  );
}

/**
 * Gives the drafts their digests. A draft is dropped if one of its inputs was
 * saved during the run: there is no telling which version ran.
 */
export function seal(
  root: string,
  tools: Tools,
  drafts: Draft[],
  before: Stamps,
): RunRecord[] {
  const digestOf = createDigester(root);
  const records = drafts.map((draft): RunRecord => {
    const inputs = [...new Set([...draft.inputs, ...SHARED_INPUTS])].sort();
    return {
      ...draft,
      version: RECORD_VERSION,
      tools,
      inputs: Object.fromEntries(inputs.map((name) => [name, digestOf(name)])),
    };
  });
  const after = stampSources(root);
  const saved = [...new Set([...before.keys(), ...after.keys()])].filter(
    (file) => before.get(file) !== after.get(file),
  );
  const covers = (input: string, file: string): boolean =>
    input.endsWith('*')
      ? file.startsWith(input.replace(/\*+$/, ''))
      : file === input;
  return records.filter(({ inputs }) =>
    Object.keys(inputs).every((input) =>
      saved.every((file) => !covers(input, file)),
    ),
  );
}
