/** A fictional payment provider, which swaps a card for a token. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { cardNumber } from '../checkout/payment.ts';
import { readForm } from '../http/input.ts';
import type { ShopEnv } from '../http/visit.ts';
import { field } from '../views/form.ts';
import { vendorPage } from './page.ts';

const FRAME = '/vendor/cairnpay/frame';

const cardForm = (error?: string) =>
  vendorPage(
    'CairnPay',
    html`<form class="stack" method="post">
      ${field({ name: 'cardNumber', label: 'Card number', error })}
      <button class="button">Confirm card</button>
    </form>`,
  );

export const cairnPay = new Hono<ShopEnv>();

cairnPay.get(FRAME, (c) => c.html(cardForm()));

cairnPay.post(FRAME, async (c) => {
  const { data: card, error } = cardNumber.safeParse(
    (await readForm(c)).cardNumber,
  );
  if (error) return c.html(cardForm(error.issues[0]?.message), 422);
  const { id } = c.var.store.cardTokens.add(c.var.session.id, { card });
  return c.html(
    vendorPage(
      'CairnPay',
      html`<p>Card ending ${card.slice(-4)} confirmed.</p>
        <a href="${FRAME}">Use another card</a>
        <script data-token="${id}">
          parent.postMessage(
            { cardToken: document.currentScript.dataset.token },
            location.origin,
          );
        </script>`,
    ),
  );
});
