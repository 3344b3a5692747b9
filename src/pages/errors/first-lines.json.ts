/** What the search holds a pasted error against. */
import type { APIRoute } from 'astro';
import type { ListedError } from '../../site/client/search-errors.ts';
import { loadCourse } from '../../site/course.ts';
import { currentEvidence } from '../../site/page.ts';
import { indexErrors } from '../../site/reference/error-index.ts';
import { gatherFailures } from '../../site/reference/failures.ts';

export const GET: APIRoute = async () => {
  const { failures } = gatherFailures(await loadCourse(), currentEvidence());
  const listed = indexErrors(failures).map(
    ({ failures: cases, ...error }): ListedError => ({
      ...error,
      cases: cases.length,
    }),
  );
  return Response.json(listed);
};
