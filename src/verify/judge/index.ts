/** Holds everything that the lessons show against the records of the runs. */
import { BOOK_VERSION, type Book } from '../../evidence/book.ts';
import { createDigester } from '../../evidence/inputs.ts';
import type { Tools } from '../../evidence/record.ts';
import type { Shelf } from '../cache.ts';
import { keyOf, slugOf, type Course } from '../course.ts';
import type { Finding } from '../finding.ts';
import { courseFindings } from './course.ts';
import { Prover } from './exhibits.ts';

function identity({ file, line, cause }: Finding): string {
  return JSON.stringify([file, line, cause]);
}

/** The lesson that shows the file, or else the one whose folder holds it. */
function lessonOf(course: Course, file: string): Finding['lesson'] {
  const owner = course.lessons.find(({ slug }) => slug === slugOf(file));
  return (
    course.exhibits.find((exhibit) => exhibit.file === file)?.lesson ??
    (owner && { slug: owner.slug, file: owner.file, line: 1 })
  );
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
  const prover = new Prover(course, shelf, book);
  const digestOf = createDigester(root);
  const findings = [...course.findings];
  const notRun = new Set(
    course.jobs.flatMap(({ id }) =>
      shelf.recordOf(id) ? [] : shelf.findingsOf(id),
    ),
  );
  for (const exhibit of course.exhibits) {
    const { lesson, file, kind } = exhibit;
    const reasons = prover.prove(exhibit);
    findings.push(...reasons.map((one) => ({ ...one, lesson })));
    const fault = reasons.find((one) => !notRun.has(one));
    if (fault) {
      const told = `${fault.file}:${fault.line}\n${fault.cause}`;
      (book.faults ??= {})[keyOf(exhibit) ?? file] = told;
    }
    if (kind === 'workflow') book.inputs[file] = digestOf(file);
  }
  for (const claim of course.cures) {
    const { lesson } = claim;
    findings.push(
      ...prover.proveCure(claim).map((one) => ({ ...one, lesson })),
    );
  }

  // A test that no lesson shows must still be green: people run the folder.
  const reported = new Set(findings.map(identity));
  for (const { id } of course.jobs) {
    for (const finding of shelf.findingsOf(id)) {
      if (reported.has(identity(finding))) continue;
      findings.push({ ...finding, lesson: lessonOf(course, id) });
    }
    Object.assign(book.inputs, shelf.recordOf(id)?.inputs);
  }

  // Until all else is right, a file may only seem to be unused.
  if (findings.length === 0) {
    findings.push(...courseFindings(root, course, book, shelf, prover.used));
  }
  const told = Map.groupBy(findings, (finding) =>
    [finding.lesson?.slug, identity(finding)].join(),
  );
  return {
    book,
    findings: [...told.values()].flatMap(([first]) => first ?? []),
  };
}
