/** Holds everything that the lessons show against the records of the runs. */
import { BOOK_VERSION, type Book, type Proof } from '../../evidence/book.ts';
import type { RunRecord, Tools } from '../../evidence/record.ts';
import type { Shelf } from '../cache.ts';
import { slugOf, type Course, type Exhibit } from '../course.ts';
import type { Finding } from '../finding.ts';
import type { CommandJob } from '../jobs.ts';
import { courseFindings } from './course.ts';
import { runsOf } from './experiments.ts';
import { judgeSnippet } from './snippets.ts';

function commandProof({ command }: CommandJob, record: RunRecord): Proof {
  if (command.opensWindow || !record.command) {
    const how =
      'It opens a window and waits for you, so it was not run. Without the ' +
      'flag that does so, Playwright accepted it and found its tests.';
    return { kind: 'checked', how };
  }
  return { kind: 'ran', how: { as: 'command', ...record.command } };
}

/** For each file, the records of the spec files that loaded or read it. */
function indexByFile(records: RunRecord[]): Map<string, RunRecord[]> {
  const pairs = records.flatMap((record) =>
    [...Object.keys(record.probes), ...record.dataFiles].map((file) => ({
      file,
      record,
    })),
  );
  return new Map(
    [...Map.groupBy(pairs, ({ file }) => file)].map(([file, group]) => [
      file,
      group.map(({ record }) => record),
    ]),
  );
}

function identity({ file, line, cause }: Finding): string {
  return JSON.stringify([file, line, cause]);
}

export function judge(
  root: string,
  course: Course,
  shelf: Shelf,
  tools: Tools,
): { book: Book; findings: Finding[] } {
  const book: Book = {
    version: BOOK_VERSION,
    tools,
    inputs: {},
    snippets: {},
    experiments: {},
    attachments: {},
  };
  const specs = course.jobs.flatMap((job) =>
    job.kind === 'spec' ? (shelf.recordOf(job.id) ?? []) : [],
  );
  const byFile = indexByFile(specs.filter(({ errors }) => !errors.length));
  const jobIds = new Set(course.jobs.map((job) => job.id));
  const used = new Set<string>();

  for (const { job, tests } of specs) {
    const attachments = tests
      .filter((test) => test.status === 'passed')
      .flatMap((test) => test.attachments);
    if (attachments.length > 0) book.attachments[job] = attachments;
  }

  /** Enters the exhibit's proof in the book, or says why there is none. */
  function prove(exhibit: Exhibit): Finding[] {
    const id = 'job' in exhibit ? exhibit.job.id : exhibit.file;
    const record = shelf.recordOf(id);
    if (jobIds.has(id)) used.add(id);
    if (jobIds.has(id) && (!record || record.errors.length > 0)) {
      return shelf.findingsOf(id);
    }
    if (exhibit.kind === 'snippet') {
      // The lesson's own tests come first, so that they are the ones named.
      const isForeign = (one: RunRecord): number =>
        Number(slugOf(one.job) !== exhibit.lesson.slug);
      const records = (byFile.get(exhibit.file) ?? []).toSorted(
        (a, b) => isForeign(a) - isForeign(b),
      );
      const result = judgeSnippet(exhibit.snippet, records, shelf.readLines);
      if (Array.isArray(result)) {
        // Code that only a stale spec file runs is unproven, not dead.
        const stale = jobIds.has(id) ? [] : shelf.staleUsersOf(exhibit.file);
        return stale.length > 0 ? stale : result;
      }
      book.snippets[exhibit.key] ??= result.proof;
      for (const job of result.jobs) used.add(job);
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
    } else {
      const { definition } = exhibit.job;
      book.experiments[id] = { definition, runs: runsOf(exhibit.job, record) };
    }
    return [];
  }

  const findings = [
    ...course.findings,
    ...course.exhibits.flatMap((exhibit) =>
      prove(exhibit).map((finding) => ({ ...finding, lesson: exhibit.lesson })),
    ),
  ];

  // A test that no lesson shows must still be green: people run the folder.
  const reported = new Set(findings.map(identity));
  for (const job of course.jobs) {
    const owner = course.lessons.find(({ slug }) => slug === slugOf(job.id));
    const lesson =
      course.exhibits.find(({ file }) => file === job.id)?.lesson ??
      (owner && { slug: owner.slug, file: owner.file, line: 1 });
    for (const finding of shelf.findingsOf(job.id)) {
      if (!reported.has(identity(finding)))
        findings.push({ ...finding, lesson });
    }
    Object.assign(book.inputs, shelf.recordOf(job.id)?.inputs);
  }

  // Until all else is right, a file may only seem to be unused.
  if (findings.length === 0) {
    findings.push(...courseFindings(root, course, book, shelf, used));
  }
  const told = Map.groupBy(findings, (finding) =>
    [finding.lesson?.slug, identity(finding)].join(),
  );
  return {
    book,
    findings: [...told.values()].flatMap(([first]) => first ?? []),
  };
}
