/** What a lesson's front matter points at, among the figures that it shows. */
import { snippetKey } from '../../evidence/book.ts';
import type { ExperimentResult } from '../../evidence/experiment.ts';
import { SnippetError } from '../../snippets/index.ts';
import type { CourseLesson } from '../course.ts';
import type { Evidence, ShownSnippet } from '../evidence.ts';
import { lessonContents, parseReference } from '../lesson-contents.ts';
import { LessonError } from '../lesson-error.ts';
import { anchorOf } from './anchors.ts';

export type Figure = { anchor: string } & (
  | { kind: 'snippet'; snippet: ShownSnippet }
  | {
      kind: 'experiment';
      file: string;
      result: ExperimentResult;
      /** The variant that was cited, if one was. */
      variant?: string;
      /** The lesson's own word for a failing run, such as "Caught". */
      fails?: string;
    }
);

/** What the book knows a figure by. */
export function subjectOf(figure: Figure): string {
  return figure.kind === 'snippet' ? figure.snippet.key : figure.file;
}

export function fileOf({ entry }: CourseLesson): string {
  return `src/content/lessons/${entry.id}.mdx`;
}

/** Gathers mistakes, so that an author hears of them all in one build. */
export class Faults {
  readonly #byFile = new Map<string, Set<string>>();

  add(file: string, message: string): void {
    this.#byFile.set(file, (this.#byFile.get(file) ?? new Set()).add(message));
  }

  /** Gives nothing when `read` meets an author's mistake. */
  collect<T>(file: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof LessonError || error instanceof SnippetError)) {
        throw error;
      }
      this.add(file, error.message);
      return undefined;
    }
  }

  /** One line for each file, as only the end of a build's log is printed. */
  get lines(): string[] {
    return [...this.#byFile].map(
      ([file, messages]) => `${file}: ${[...messages].join(' ')}`,
    );
  }
}

/** `citation` is `file#region`, or an experiment's file and maybe `#Variant`. */
export function citedFigure(
  lesson: CourseLesson,
  citation: string,
  evidence: Evidence,
): Figure {
  const { file, region } = parseReference(citation);
  const { snippets, plates } = lessonContents(lesson.entry.body);
  const plate = plates.find((one) => one.file === file);
  if (plate) {
    const result = evidence.experiment(file);
    const anchor = anchorOf(file);
    return { ...plate, kind: 'experiment', anchor, result, variant: region };
  }
  if (snippets.some((one) => one.file === file && one.region === region)) {
    const anchor = anchorOf(snippetKey(file, region));
    return { kind: 'snippet', anchor, snippet: evidence.snippet(file, region) };
  }
  throw new LessonError(
    `The front matter cites ${citation}, which the lesson does not show. Show it, or cite a snippet or experiment that is shown.`,
  );
}
