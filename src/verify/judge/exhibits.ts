/** Enters in the book the proof of each thing that a lesson shows. */
import type { Book, Proof } from '../../evidence/book.ts';
import type { RunRecord } from '../../evidence/record.ts';
import type { Snippet } from '../../snippets/index.ts';
import type { Shelf } from '../cache.ts';
import { slugOf, type Course, type Exhibit } from '../course.ts';
import type { Claim } from '../cures.ts';
import type { Finding } from '../finding.ts';
import type { CommandJob } from '../jobs.ts';
import { WORKFLOW_CHECK } from '../workflow.ts';
import { judgeCure, type Half } from './cures.ts';
import { runsOf } from './experiments.ts';
import { judgeSnippet, ranInRunner, type Judgement } from './snippets.ts';

type SnippetExhibit = Extract<Exhibit, { kind: 'snippet' }>;

function commandProof({ command }: CommandJob, record: RunRecord): Proof {
  if (command.opensWindow || !record.command) {
    const how =
      'It opens a window and waits for you, so it was not run. Without the ' +
      'flag that does so, Playwright accepted it and found its tests.';
    return { kind: 'checked', how };
  }
  return { kind: 'ran', how: { as: 'command', ...record.command } };
}

export class Prover {
  /** The jobs that a lesson shows, or that prove something that it shows. */
  readonly used = new Set<string>();
  private readonly book: Book;
  private readonly shelf: Shelf;
  private readonly jobs: Set<string>;
  private readonly commands: CommandJob[];
  /** For each file, the records of the spec files that loaded or read it. */
  private readonly users = new Map<string, RunRecord[]>();
  private readonly snippets = new Map<string, Snippet>();

  constructor(course: Course, shelf: Shelf, book: Book) {
    this.book = book;
    this.shelf = shelf;
    this.jobs = new Set(course.jobs.map((job) => job.id));
    this.commands = course.jobs
      .filter((job) => job.kind === 'command')
      .filter((job) => !job.command.opensWindow);

    for (const job of course.jobs) {
      const record = shelf.recordOf(job.id);
      if (job.kind !== 'spec' || !record || record.errors.length > 0) continue;
      for (const file of [...Object.keys(record.probes), ...record.dataFiles]) {
        const users = this.users.get(file) ?? [];
        users.push(record);
        this.users.set(file, users);
      }
      const attachments = record.tests
        .filter((test) => test.status === 'passed')
        .flatMap((test) => test.attachments);
      if (attachments.length > 0) book.attachments[job.id] = attachments;
    }
  }

  /** Gives the reasons why the exhibit has no proof, or nothing if it has. */
  prove(exhibit: Exhibit): Finding[] {
    const { book, shelf } = this;
    const id = 'job' in exhibit ? exhibit.job.id : exhibit.file;
    const record = shelf.recordOf(id);
    if (this.jobs.has(id)) {
      this.used.add(id);
      if (!record || record.errors.length > 0) return shelf.findingsOf(id);
    }
    if (exhibit.kind === 'snippet') return this.proveSnippet(exhibit);
    if (exhibit.kind === 'workflow') {
      book.snippets[exhibit.key] = { kind: 'checked', how: WORKFLOW_CHECK };
      return [];
    }
    if (exhibit.kind === 'picture') {
      const { file, name } = exhibit;
      if (book.attachments[file]?.some((one) => one.name === name)) return [];
      const cause = `No passing test here attaches a picture named "${name}".`;
      const remedy = 'Attach it with `testInfo.attach`, as image/png.';
      return [{ file, line: 1, cause, remedy }];
    }
    const faults = shelf.findingsOf(id);
    if (!record || faults.length > 0) return faults;
    if (exhibit.kind === 'command') {
      book.snippets[id] = commandProof(exhibit.job, record);
    } else if (exhibit.kind === 'exercise') {
      const failed = record.grading?.starter?.check ?? '';
      (book.exercises ??= {})[exhibit.job.exercise.id] = failed;
    } else {
      const { definition } = exhibit.job;
      book.experiments[id] = { definition, runs: runsOf(exhibit.job, record) };
    }
    return [];
  }

  /** To be called once every exhibit has been through `prove`. */
  proveCure(claim: Claim): Finding[] {
    const [failure, cure] = [claim.failure, claim.cure].map((key) =>
      this.halfOf(key, claim.lesson.slug),
    );
    // A half that has no proof has its own finding.
    if (!failure || !cure) return [];
    const result = judgeCure(claim, failure, cure);
    if ('cause' in result) {
      // The fair test of shared code may be in a job that has yet to run.
      const file = cure.snippet?.file;
      const stale =
        file && !this.jobs.has(file) ? this.shelf.staleUsersOf(file) : [];
      return stale.length > 0 ? stale : [result];
    }
    (this.book.pairs ??= []).push(result.pair);
    for (const job of result.jobs) this.used.add(job);
    return [];
  }

  private halfOf(key: string, slug: string): Half | undefined {
    const proof = this.book.snippets[key];
    const snippet = this.snippets.get(key);
    const records = snippet ? this.usersOf(snippet.file, slug) : [];
    return proof && { proof, snippet, records };
  }

  /** The lesson's own tests come first, so that they are the ones named. */
  private usersOf(file: string, slug: string): RunRecord[] {
    const isForeign = (record: RunRecord): number =>
      Number(slugOf(record.job) !== slug);
    return (this.users.get(file) ?? []).toSorted(
      (a, b) => isForeign(a) - isForeign(b),
    );
  }

  private proveSnippet(exhibit: SnippetExhibit): Finding[] {
    const { file, key, snippet, lesson } = exhibit;
    const records = this.usersOf(file, lesson.slug);
    this.snippets.set(key, snippet);
    let result = judgeSnippet(snippet, records, this.shelf.readLines);
    if (Array.isArray(result)) result = this.byCommand(exhibit) ?? result;
    if (Array.isArray(result)) {
      // Code that only a stale job runs is unproven, not dead.
      const stale = this.jobs.has(file) ? [] : this.shelf.staleUsersOf(file);
      return stale.length > 0 ? stale : result;
    }
    this.book.snippets[key] ??= result.proof;
    for (const job of result.jobs) this.used.add(job);
    return [];
  }

  /** A reporter, or a second config, may be used only by a command. */
  private byCommand({ snippet }: SnippetExhibit): Judgement | undefined {
    const job = this.commands.find(({ id }) => {
      const record = this.shelf.recordOf(id);
      const isSound = this.shelf.findingsOf(id).length === 0;
      return record && isSound && ranInRunner(snippet, record);
    });
    if (!job) return undefined;
    const how = { as: 'loaded', command: job.command.text } as const;
    return { proof: { kind: 'ran', how }, jobs: [job.id] };
  }
}
