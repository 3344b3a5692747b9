/** Turns an error into JSON for the API and into a page for a person. */
import { html } from 'hono/html';
import { ConditionError } from '../conditions/parse.ts';
import { renderPage } from '../views/layout.ts';
import { Refusal } from './refusal.ts';
import type { ShopContext } from './visit.ts';

const TITLES: Record<number, string> = {
  403: 'Access denied',
  404: 'Page not found',
};

function explain(error: Error) {
  if (error instanceof Refusal) return error;
  if (error instanceof ConditionError) return new Refusal(400, error.message);
  console.error(error);
  const message = 'Something went wrong on our side.';
  return { status: 500, message, fields: undefined } as const;
}

export async function answerError(
  error: Error,
  c: ShopContext,
): Promise<Response> {
  const { status, message, fields } = explain(error);
  if (c.req.path.startsWith('/api/')) {
    return c.json({ error: message, fields }, status);
  }
  // An asset is served before the visit begins, and a page needs the visit.
  if (!('store' in c.var)) return c.text(message, status);
  if (status === 401) {
    return c.redirect(`/sign-in?next=${encodeURIComponent(c.req.path)}`, 303);
  }

  const title = TITLES[status] ?? 'That did not work';
  c.status(status);
  return renderPage(c, {
    title,
    content: html`<h1>${title}</h1>
      <p class="lead">${message}</p>
      <a class="button" href="/">Back to the shop</a>`,
  });
}
