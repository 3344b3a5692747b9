/** Reads the lessons, and works out what they show and what must be run. */
import { snippetKey } from '../evidence/book.ts';
import { listFiles } from '../evidence/inputs.ts';
import {
  checkSource,
  cutSnippet,
  readSource,
  SnippetError,
  type Snippet,
} from '../snippets/index.ts';
import { readCommand } from './command.ts';
import { readClaims, type Claim } from './cures.ts';
import { readCourseExercises } from './exercises/course.ts';
import { readExperiment } from './experiment.ts';
import type { Finding } from './finding.ts';
import {
  suiteOf,
  type CommandJob,
  type ExerciseJob,
  type ExperimentJob,
  type Job,
  type SpecJob,
} from './jobs.ts';
import { readCheatSheet, readLessons } from './lessons/index.ts';
import type { Lesson, Use } from './lessons/index.ts';
import { checkWorkflow, isWorkflow } from './workflow.ts';

export type Subject =
  | { kind: 'snippet'; file: string; key: string; snippet: Snippet }
  | { kind: 'workflow'; file: string; key: string }
  | { kind: 'command'; file: string; job: CommandJob }
  | { kind: 'experiment'; file: string; job: ExperimentJob }
  | { kind: 'exercise'; file: string; job: ExerciseJob }
  | { kind: 'picture'; file: string; name: string };

/** Something that a lesson shows, and that therefore needs proof. */
export type Exhibit = Subject & { lesson: NonNullable<Finding['lesson']> };

export interface Course {
  lessons: Lesson[];
  exhibits: Exhibit[];
  cures: Claim[];
  jobs: Job[];
  /** What is wrong before anything has run. */
  findings: Finding[];
}

type Reference =
  | { kind: 'snippet'; file: string; region: string | undefined }
  | { kind: 'experiment'; file: string }
  | { kind: 'picture'; file: string; name: string };

function referencesOf({ component, props }: Use): Reference[] {
  const text = (name: string): string | undefined =>
    typeof props[name] === 'string' ? props[name] : undefined;
  const file = text('file') ?? '';
  const snippet: Reference = { kind: 'snippet', file, region: text('region') };
  switch (component) {
    case 'Snippet':
    case 'Predict':
      return [snippet];
    case 'Compare':
      return ['before', 'after'].map((side) => {
        const [sideFile = '', region] = (text(side) ?? '').split('#');
        return { kind: 'snippet', file: sideFile, region };
      });
    case 'Measured': {
      const experiment = text('experiment');
      return [experiment ? { kind: 'experiment', file: experiment } : snippet];
    }
    case 'Experiment':
    case 'MeasuredTable':
    case 'Pyramid':
      return [{ kind: 'experiment', file }];
    case 'Picture':
      return [{ kind: 'picture', file, name: text('name') ?? '' }];
    default:
      return [];
  }
}

function toFinding({ file, line, reason, remedy }: SnippetError): Finding {
  return { file, line, cause: reason, remedy };
}

function resolve(root: string, reference: Reference): Subject | Finding[] {
  const { file } = reference;
  try {
    if (reference.kind === 'experiment') {
      const job = readExperiment(root, file);
      return Array.isArray(job) ? job : { kind: 'experiment', file, job };
    }
    const source = readSource(root, file);
    if (reference.kind === 'picture') return reference;

    const key = snippetKey(file, reference.region);
    const snippet = cutSnippet(root, file, reference.region);
    if (isWorkflow(file)) {
      const findings = checkWorkflow(source);
      return findings.length > 0 ? findings : { kind: 'workflow', file, key };
    }
    if (!file.endsWith('.sh')) return { kind: 'snippet', file, key, snippet };

    const command = readCommand(source, snippet);
    if ('cause' in command) return [command];
    const job: CommandJob = { kind: 'command', id: key, file, command };
    return { kind: 'command', file, job };
  } catch (error) {
    if (error instanceof SnippetError) return [toFinding(error)];
    throw error;
  }
}

/** Exercises are graded, not run as examples. */
export function exampleFiles(root: string): string[] {
  return listFiles(root, 'examples').filter(
    (file) => !file.startsWith('examples/exercises/'),
  );
}

function configOf(spec: string): string {
  return `${suiteOf(spec) ?? 'examples'}/playwright.config.ts`;
}

/** The key of the snippet, if the exhibit is one. */
export function keyOf(exhibit: Exhibit): string | undefined {
  if (exhibit.kind === 'command') return exhibit.job.id;
  return 'key' in exhibit ? exhibit.key : undefined;
}

export function readCourse(root: string): Course {
  const { lessons, findings } = readLessons(root);
  const { sheets, findings: inSheets } = readCheatSheet(root);
  findings.push(...inSheets);
  const exhibits: Exhibit[] = [];
  const checked = new Set<string>();

  for (const { slug, file, uses } of [...lessons, ...sheets]) {
    for (const use of uses) {
      const lesson = { slug, file, line: use.line };
      for (const reference of referencesOf(use)) {
        if (reference.file === '') {
          const cause = `<${use.component}> does not name a file.`;
          const remedy = 'See its props in docs/components.md.';
          findings.push({ lesson, file, line: use.line, cause, remedy });
          continue;
        }
        const subject = resolve(root, reference);
        if (Array.isArray(subject)) {
          findings.push(...subject.map((finding) => ({ ...finding, lesson })));
          continue;
        }
        exhibits.push({ ...subject, lesson });
        if (checked.has(subject.file)) continue;
        checked.add(subject.file);
        // The file's other regions: a slip there would bite the next author.
        for (const error of checkSource(root, subject.file)) {
          findings.push({ ...toFinding(error), lesson });
        }
      }
    }
  }

  const cures = [...lessons, ...sheets].flatMap((page) => {
    const keys = exhibits
      .filter(({ lesson }) => lesson.file === page.file)
      .flatMap((exhibit) => keyOf(exhibit) ?? []);
    const read = readClaims(page, keys);
    findings.push(...read.findings);
    return read.claims;
  });

  const files = exampleFiles(root);
  const specs = files
    .filter((file) => file.endsWith('.spec.ts'))
    .map((id): SpecJob => ({ kind: 'spec', id, config: configOf(id) }))
    .filter(({ config }) => files.includes(config));
  const practice = readCourseExercises(
    root,
    lessons.map(({ slug }) => slug),
  );
  findings.push(...practice.findings);
  for (const { job, lesson, solution } of practice.exercises) {
    exhibits.push({ kind: 'exercise', file: job.id, job, lesson });
    specs.push({
      kind: 'spec',
      id: solution[0],
      config: configOf(solution[0]),
    });
    for (const file of solution) {
      const subject = resolve(root, {
        kind: 'snippet',
        file,
        region: undefined,
      });
      if (Array.isArray(subject))
        findings.push(...subject.map((finding) => ({ ...finding, lesson })));
      else exhibits.push({ ...subject, lesson });
    }
  }
  const shown = new Map(
    exhibits.flatMap((one) => ('job' in one ? [[one.job.id, one.job]] : [])),
  );
  return {
    lessons,
    exhibits,
    cures,
    findings,
    jobs: [...specs, ...shown.values()],
  };
}

/** The lesson, or the cheat sheet, whose folder of examples holds the file. */
export function slugOf(file: string): string | undefined {
  return /^examples\/(?:lessons\/|(?=cheat-sheet\/))([^/]+)\//.exec(file)?.[1];
}

/** What these lessons show, and the spec files that lie beside it. */
export function jobsFor(course: Course, slugs: string[]): Job[] {
  const exhibits = course.exhibits.filter(({ lesson }) =>
    slugs.includes(lesson.slug),
  );
  const ids = new Set(
    exhibits.map((one) => ('job' in one ? one.job.id : one.file)),
  );
  return course.jobs.filter(
    (job) =>
      ids.has(job.id) ||
      (job.kind === 'spec' && slugs.includes(slugOf(job.id) ?? '')),
  );
}
