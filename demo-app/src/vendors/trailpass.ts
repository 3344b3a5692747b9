/** A fictional identity provider. It knows the same accounts as the shop. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { authenticate, signIn } from '../account/access.ts';
import { readForm } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv } from '../http/visit.ts';
import { field, problem } from '../views/form.ts';
import { vendorPage } from './page.ts';

const PATH = '/vendor/trailpass/authorise';

const consentForm = (email?: string, message?: string) =>
  vendorPage(
    'TrailPass',
    html`<form class="stack" method="post" novalidate>
      <p>Switchback would like to know who you are.</p>
      ${problem(message)}
      ${field({ name: 'email', label: 'Email', type: 'email', value: email })}
      ${field({ name: 'password', label: 'Password', type: 'password' })}
      <button class="button">Allow</button>
    </form>`,
  );

export const trailPass = new Hono<ShopEnv>();

trailPass.get(PATH, (c) => c.html(consentForm()));

trailPass.post(PATH, async (c) => {
  const entered = await readForm(c);
  try {
    signIn(c, await authenticate(c.var.store, entered));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return c.html(consentForm(entered.email, error.message), error.status);
  }
  return c.html(
    vendorPage(
      'TrailPass',
      html`<p>Done. You can close this window.</p>
        <script>
          opener?.postMessage('trailpass:done', location.origin);
        </script>`,
    ),
  );
});
