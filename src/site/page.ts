/** What the components of one page share while it is rendered. */
import type { AstroGlobal } from 'astro';
import { SnippetError } from '../snippets/index.ts';
import { Evidence } from './evidence.ts';
import { LessonError } from './lesson-error.ts';

type Context = Pick<AstroGlobal, 'locals' | 'url'>;

interface Page {
  evidence: Evidence;
  questionIds: Set<string>;
  anchors: Set<string>;
  /** The advice on scaffolding that a listing has unfolded already. */
  explained: Set<string>;
}

const pages = new WeakMap<object, Page>();
let evidenceOfBuild: Evidence | undefined;

/** One for a whole build; a new one at each call under `astro dev`. */
export function currentEvidence(): Evidence {
  if (import.meta.env.DEV) return new Evidence(process.cwd(), true);
  const preview = process.env.SUREFOOT_PREVIEW === '1';
  return (evidenceOfBuild ??= new Evidence(process.cwd(), preview));
}

export function pageOf({ locals }: Context): Page {
  const page = pages.get(locals) ?? {
    evidence: currentEvidence(),
    questionIds: new Set(),
    anchors: new Set(),
    explained: new Set(),
  };
  pages.set(locals, page);
  return page;
}

export function isAuthorError(error: unknown): error is Error {
  return error instanceof SnippetError || error instanceof LessonError;
}

type Attempt<T> =
  { value: T; problem?: undefined } | { value?: undefined; problem: string };

/** An author's mistake stops a build, but in a preview is shown in place. */
export async function attempt<T>(
  context: Context,
  read: (page: Page) => T | Promise<T>,
): Promise<Attempt<T>> {
  const page = pageOf(context);
  try {
    return { value: await read(page) };
  } catch (error) {
    if (!isAuthorError(error)) throw error;
    if (page.evidence.preview) return { problem: error.message };
    throw new LessonError(`${context.url.pathname}: ${error.message}`);
  }
}
