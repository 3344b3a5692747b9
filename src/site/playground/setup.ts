/** Checks what an author asked of a playground, and finds its captures. */
import type { Evidence } from '../evidence.ts';
import { LessonError, oneOf } from '../lesson-error.ts';
import { type Challenge, CHALLENGES } from './challenges.ts';
import { type Design, PAGE_IDS, type PageId, type Setup } from './pages.ts';

export const CAPTURE_SPEC = 'examples/playground/capture.spec.ts';

export function chooseStart(asked: { challenge?: string; page?: string }): {
  challenge: Challenge | undefined;
  page: PageId;
} {
  const ids = CHALLENGES.map(({ id }) => id);
  const challenge =
    asked.challenge === undefined
      ? undefined
      : CHALLENGES[
          ids.indexOf(oneOf('playground challenge', asked.challenge, ids))
        ];
  const wanted = asked.page ?? challenge?.page ?? 'catalogue';
  const page = oneOf('playground page', wanted, PAGE_IDS);
  if (challenge && challenge.page !== page) {
    throw new LessonError(
      `The challenge "${challenge.id}" is set on the page "${challenge.page}". Remove page="${page}".`,
    );
  }
  return { challenge, page };
}

/** Gives nothing while the captures are pending. */
export function findCaptures(
  { book, preview }: Pick<Evidence, 'book' | 'preview'>,
  addressOf: (asset: string) => string,
): Setup['captures'] | undefined {
  const attachments = book?.attachments[CAPTURE_SPEC] ?? [];
  const missing: string[] = [];
  const address = (page: PageId, design: Design): string => {
    const wanted = `${page}/${design}`;
    const asset = attachments.find(({ name }) => name === wanted)?.asset;
    if (!asset) missing.push(wanted);
    return addressOf(asset ?? '');
  };
  const captures = Object.fromEntries(
    PAGE_IDS.map((page) => [
      page,
      {
        original: address(page, 'original'),
        redesigned: address(page, 'redesigned'),
      },
    ]),
  ) as Setup['captures'];

  if (missing.length === 0) return captures;
  if (preview) return undefined;
  throw new LessonError(
    attachments.length > 0
      ? `${CAPTURE_SPEC} does not attach ${missing.join(', ')}, which the playground shows. Capture each, and run "npm run verify".`
      : `The evidence for ${CAPTURE_SPEC} is missing or stale. Run "npm run verify".`,
  );
}
