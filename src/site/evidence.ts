/** The examples and their proofs, as they stood at one moment. */
import path from 'node:path';
import { readBook, snippetKey } from '../evidence/book.ts';
import type { Book, Proof } from '../evidence/book.ts';
import type { Pair } from '../evidence/circumstances.ts';
import { experimentSchema } from '../evidence/experiment.ts';
import type { Experiment, ExperimentResult } from '../evidence/experiment.ts';
import { changedInputs, createDigester } from '../evidence/inputs.ts';
import type { Attachment } from '../evidence/record.ts';
import { cutSnippet, readSource } from '../snippets/index.ts';
import type { Snippet, Source } from '../snippets/index.ts';
import { LessonError, oneOf } from './lesson-error.ts';

export interface ShownSnippet extends Snippet {
  key: string;
  /** With a fault, it was run and earned no proof. */
  proof: Proof | { kind: 'pending'; fault?: string };
}

/** The spec file of a variant, as a path from the top of the repository. */
export function variantFile(definitionFile: string, file: string): string {
  return path.posix.join(path.posix.dirname(definitionFile), file);
}

export class Evidence {
  readonly root: string;
  /** A preview shows what has no proof as pending; a build refuses it. */
  readonly preview: boolean;
  /** Absent when there is none, or when it speaks for other code. */
  readonly book: Book | undefined;
  readonly #changed: string[];
  readonly #sources = new Map<string, Source>();
  readonly #cut = new Map<string, Snippet>();

  constructor(root: string, preview: boolean) {
    const book = readBook(root);
    this.root = root;
    this.preview = preview;
    this.#changed = book
      ? changedInputs(book.inputs, createDigester(root))
      : [];
    this.book = this.#changed.length === 0 ? book : undefined;
  }

  #require<T>(subject: string, found: T | undefined): T | undefined {
    if (found !== undefined || this.preview) return found;
    const cause =
      this.#changed.length > 0
        ? `is stale: ${this.#changed.slice(0, 5).join(', ')} changed after the run`
        : 'is missing';
    throw new LessonError(
      `The evidence for ${subject} ${cause}. Run "npm run verify".`,
    );
  }

  source(file: string): Source {
    const source = this.#sources.get(file) ?? readSource(this.root, file);
    this.#sources.set(file, source);
    return source;
  }

  cut(file: string, region?: string): Snippet {
    const key = snippetKey(file, region);
    const snippet = this.#cut.get(key) ?? cutSnippet(this.root, file, region);
    this.#cut.set(key, snippet);
    return snippet;
  }

  snippet(file: string, region?: string): ShownSnippet {
    const key = snippetKey(file, region);
    const snippet = this.cut(file, region);
    const proof = this.#require(key, this.book?.snippets[key]);
    const fault = this.faultOf(key);
    return { ...snippet, key, proof: proof ?? { kind: 'pending', fault } };
  }

  /** The lesson's pairs in which the snippet is the cure, and the failure. */
  pairsOf(
    lesson: string | undefined,
    key: string,
  ): Record<'cures' | 'curedBy', Pair[]> {
    // A lesson may show one pair twice.
    const pairs = [
      ...new Map(
        this.book?.pairs
          ?.filter((pair) => pair.lesson === lesson)
          .map((pair) => [`${pair.failure} ${pair.cure}`, pair]),
      ).values(),
    ];
    return {
      cures: pairs.filter(({ cure }) => cure === key),
      curedBy: pairs.filter(({ failure }) => failure === key),
    };
  }

  /** Why a snippet, or an experiment's or a picture's file, failed its run. */
  faultOf(subject: string): string | undefined {
    return this.book?.faults?.[subject];
  }

  /** An experiment that is pending has its definition, and no runs. */
  experiment(file: string): ExperimentResult {
    const result = this.#require(file, this.book?.experiments[file]);
    return result ?? { definition: this.#definition(file), runs: [] };
  }

  #definition(file: string): Experiment {
    const { text } = this.source(file);
    try {
      return experimentSchema.parse(JSON.parse(text));
    } catch {
      throw new LessonError(
        `${file} does not define an experiment. Run "npm run verify" to see why.`,
      );
    }
  }

  /** Gives nothing while the file's tests are pending. */
  picture(file: string, name: string): Attachment | undefined {
    const pictures = this.#require(file, this.book?.attachments[file])?.filter(
      ({ contentType }) => contentType === 'image/png',
    );
    if (!pictures) return undefined;
    const names = pictures.map((picture) => picture.name);
    return pictures[names.indexOf(oneOf('PNG attachment', name, names))];
  }
}
