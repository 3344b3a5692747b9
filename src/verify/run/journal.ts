/** Answers questions about a run from what its processes wrote down. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Probe, Reached, RunRecord } from '../../evidence/record.ts';
import type { Circumstance, JournalEntry, Owner } from '../recorder/events.ts';

type Entry<T> = Extract<JournalEntry, { type: T }>;

/** The part of a record that says what was loaded, and the inputs behind it. */
export type Footprint = Pick<
  RunRecord,
  'probes' | 'reachedOnLoad' | 'configFiles' | 'dataFiles'
> & { inputs: string[] };

const CODE = /\.[cm]?[jt]sx?$/;

function fileOf(owner: Owner): string {
  return typeof owner === 'string' ? owner : owner.file;
}

function keyOf({ owner }: { owner: Owner }): string {
  return typeof owner === 'string' ? owner : `${owner.test} ${owner.retry}`;
}

function gather(entries: Entry<'reach'>[]): Reached {
  const reached: Reached = {};
  for (const { file, probe } of entries) (reached[file] ??= []).push(probe);
  return reached;
}

export class Journal {
  private readonly probes = new Map<string, Probe[]>();
  private readonly imports: Map<string, Entry<'import'>[]>;
  private readonly reaches: Map<string, Entry<'reach'>[]>;
  private readonly circumstances: Map<string, Entry<'under'>[]>;
  private readonly reads: Entry<'read'>[];

  constructor(folder: string) {
    const lines = readdirSync(folder).flatMap((name) =>
      // What follows the last newline is nothing, or a line cut short.
      readFileSync(path.join(folder, name), 'utf8').split('\n').slice(0, -1),
    );
    const entries = [...new Set(lines)].map(
      (line) => JSON.parse(line) as JournalEntry,
    );
    for (const entry of entries) {
      if (entry.type === 'module') this.probes.set(entry.file, entry.probes);
    }
    this.reads = entries.filter((entry) => entry.type === 'read');
    this.imports = Map.groupBy(
      entries.filter((entry) => entry.type === 'import'),
      (entry) => entry.from,
    );
    this.reaches = Map.groupBy(
      entries.filter((entry) => entry.type === 'reach'),
      keyOf,
    );
    this.circumstances = Map.groupBy(
      entries.filter((entry) => entry.type === 'under'),
      keyOf,
    );
  }

  /** The files given, and all that they import. */
  closure(files: string[]): Set<string> {
    const found = new Set(files);
    for (const file of found) {
      for (const entry of this.imports.get(file) ?? []) found.add(entry.file);
    }
    return found;
  }

  get loadedFiles(): string[] {
    return [...this.probes.keys()];
  }

  reachedBy(test: string, retry: number): Reached {
    return gather(this.reaches.get(`${test} ${retry}`) ?? []);
  }

  notedBy(test: string, retry: number): Circumstance[] {
    const entries = this.circumstances.get(`${test} ${retry}`) ?? [];
    return entries.map((entry) => entry.circumstance);
  }

  /** What `specs` touched, in a run of `allSpecs` under `config`. */
  footprint(specs: string[], allSpecs: string[], config?: string): Footprint {
    // Whatever no spec asked for was loaded by the runner: a global set-up, say.
    const ofSpecs = this.closure(allSpecs);
    const configFiles = this.closure([
      ...(config ? [config] : []),
      ...this.loadedFiles.filter((file) => !ofSpecs.has(file)),
    ]);
    const files = [...this.closure([...specs, ...configFiles])].sort();
    const has = (file = ''): boolean => files.includes(file);
    const owned = this.reads.filter((read) => has(fileOf(read.owner)));
    const shared = this.reads.filter((read) => has(read.reader));
    const data = [...files, ...owned.map((read) => read.input)];
    return {
      probes: Object.fromEntries(
        [...this.probes].filter(([file]) => has(file)),
      ),
      reachedOnLoad: gather(
        files.flatMap((file) => this.reaches.get(file) ?? []),
      ),
      configFiles: [...configFiles].sort(),
      dataFiles: [...new Set(data)].filter((file) => !CODE.test(file)).sort(),
      inputs: [...data, ...shared.map((read) => read.input)],
    };
  }
}
