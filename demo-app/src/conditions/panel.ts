/** The page on which a person turns conditions on by hand. */
import { Hono } from 'hono';
import { deleteCookie, setCookie } from 'hono/cookie';
import { html } from 'hono/html';
import { readForm } from '../http/input.ts';
import type { ShopContext, ShopEnv } from '../http/visit.ts';
import { problem } from '../views/form.ts';
import { renderPage } from '../views/layout.ts';
import type { Markup } from '../views/markup.ts';
import { type Condition, CONDITIONS, CONDITIONS_COOKIE } from './list.ts';
import { cookieConditions } from './middleware.ts';
import { ConditionError, formatConditions, parseConditions } from './parse.ts';

/** What each control holds, by the name of its condition. */
type Settings = Record<string, string>;

const GROUPS = { appearance: 'Appearance', bug: 'Bugs', timing: 'Timing' };
const PLACEHOLDERS = { milliseconds: 'ms', range: 'min-max', number: '1' };

export const conditionsPanel = new Hono<ShopEnv>();

conditionsPanel.get('/conditions', (c) => {
  const settings = [...cookieConditions(c)].map(
    ([name, value]) => [name, value.join('-') || 'on'] as const,
  );
  return panel(c, Object.fromEntries(settings));
});

conditionsPanel.post('/conditions', async (c) => {
  const settings = await readForm(c);
  const entries = CONDITIONS.filter(({ name }) => settings[name]?.trim()).map(
    ({ name, takes }) => (takes ? `${name}=${settings[name] ?? ''}` : name),
  );
  try {
    const text = formatConditions(parseConditions(entries.join()));
    if (text) setCookie(c, CONDITIONS_COOKIE, text, { sameSite: 'Lax' });
    else deleteCookie(c, CONDITIONS_COOKIE);
    return c.redirect('/conditions', 303);
  } catch (error) {
    if (!(error instanceof ConditionError)) throw error;
    c.status(400);
    return panel(c, settings, error.message);
  }
});

function control(condition: Condition, value = ''): Markup {
  const { name, takes, description } = condition;
  return html`<div class="condition">
    <input
      id="${name}"
      name="${name}"
      aria-describedby="${name}-about"
      ${
        takes
          ? html`value="${value}" placeholder="${PLACEHOLDERS[takes]}"`
          : html`type="checkbox" ${value && 'checked'}`
      }
    />
    <div>
      <label for="${name}"><code>${name}</code></label>
      <p class="hint" id="${name}-about">${description}</p>
    </div>
  </div>`;
}

function panel(c: ShopContext, settings: Settings, message?: string) {
  return renderPage(c, {
    title: 'Conditions',
    content: html`<h1>Conditions</h1>
      <p class="lead">
        Make the shop slow, broken or different, in this browser only. Then
        <a href="/explore">explore the rest of it</a>.
      </p>
      ${problem(message)}
      <form method="post" action="/conditions" id="turn-off"></form>
      <form method="post" action="/conditions" class="stack">
        ${Object.entries(GROUPS).map(
          ([kind, legend]) =>
            html`<fieldset class="panel">
              <legend>${legend}</legend>
              <div class="conditions">
                ${CONDITIONS.filter((each) => each.kind === kind).map((each) => control(each, settings[each.name]))}
              </div>
            </fieldset>`,
        )}
        <div class="actions">
          <button class="button">Save conditions</button>
          <button class="button quiet" form="turn-off">Turn all off</button>
        </div>
      </form>`,
  });
}
