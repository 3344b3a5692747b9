/** Signing in, signing out and registering: plain forms, with no script. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { localPath } from '../http/guards.ts';
import { readForm } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopContext, ShopEnv } from '../http/visit.ts';
import { type Field, field, problem } from '../views/form.ts';
import { renderPage } from '../views/layout.ts';
import type { Markup } from '../views/markup.ts';
import { authenticate, register, signIn, signOut } from './access.ts';

interface WayIn {
  path: string;
  title: string;
  fields: Field[];
  otherWay: Markup;
  identify: typeof authenticate;
}

const EMAIL: Field = {
  name: 'email',
  label: 'Email',
  type: 'email',
  autocomplete: 'email',
};
const PASSWORD: Field = {
  name: 'password',
  label: 'Password',
  type: 'password',
};

const WAYS_IN: WayIn[] = [
  {
    path: '/sign-in',
    title: 'Sign in',
    fields: [EMAIL, { ...PASSWORD, autocomplete: 'current-password' }],
    otherWay: html`New here? <a href="/register">Create account</a>`,
    identify: authenticate,
  },
  {
    path: '/register',
    title: 'Create account',
    fields: [
      { name: 'name', label: 'Full name', autocomplete: 'name' },
      EMAIL,
      {
        ...PASSWORD,
        autocomplete: 'new-password',
        hint: 'Eight characters or more.',
      },
    ],
    otherWay: html`Been here before? <a href="/sign-in">Use your account</a>`,
    identify: register,
  },
];

export const signInPages = new Hono<ShopEnv>();

for (const way of WAYS_IN) {
  signInPages.get(way.path, (c) => formPage(c, way));

  signInPages.post(way.path, async (c) => {
    const entered = await readForm(c);
    try {
      signIn(c, await way.identify(c.var.store, entered));
      return c.redirect(localPath(c.req.query('next'), '/account'), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      c.status(error.status);
      return formPage(c, way, { ...entered, password: '' }, error);
    }
  });
}

signInPages.post('/sign-out', (c) => {
  signOut(c);
  return c.redirect('/', 303);
});

function formPage(
  c: ShopContext,
  way: WayIn,
  entered: Record<string, string> = {},
  refusal?: Refusal,
) {
  const summary = refusal?.fields
    ? 'Some details need another look.'
    : refusal?.message;
  return renderPage(c, {
    title: way.title,
    content: html`<form class="panel stack narrow" method="post" novalidate>
      <h1>${way.title}</h1>
      ${problem(summary)}
      ${way.fields.map((each) => field({ ...each, value: entered[each.name], error: refusal?.fields?.[each.name] }))}
      <button class="button">${way.title}</button>
      <p class="hint">${way.otherWay}</p>
    </form>`,
  });
}
