/** Asking to send something back, with a photo and perhaps a receipt. */
import { Hono } from 'hono';
import { html } from 'hono/html';
import { z } from 'zod';
import { requiredText, validate } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopEnv } from '../http/visit.ts';
import { fileInput, textArea } from '../views/controls.ts';
import { problem } from '../views/form.ts';
import { renderSection } from '../views/section.ts';
import { requireOrder } from './routes.ts';

const PICTURES = ['image/png', 'image/jpeg'];
const PAPERS = ['application/pdf', 'text/plain'];

const upload = (types: string[], missing: string, wrongType: string) =>
  z
    .file(missing)
    .min(1, missing)
    .max(1024 * 1024, 'Choose a file of 1 MB or less.')
    .mime(types, wrongType);

const NewReturn = z.object({
  order: requiredText('Give the order number.'),
  reason: requiredText('Tell us what is wrong.'),
  photo: upload(
    PICTURES,
    'Add a photo of the item.',
    'Choose a PNG or JPEG picture.',
  ),
  receipt: upload(
    PAPERS,
    'That file is empty.',
    'Choose a PDF or text file.',
  ).optional(),
});

export const returnRoutes = new Hono<ShopEnv>();

returnRoutes.post('/api/returns', async (c) => {
  const body = await c.req.formData().catch(() => {
    throw new Refusal(400, 'The body of the request must be a form.');
  });
  const { order, reason, photo, receipt } = validate(
    NewReturn,
    Object.fromEntries(body),
  );
  const { number } = requireOrder(c.var, order);
  const files = (receipt ? [photo, receipt] : [photo]).map(
    ({ name, size }) => ({ name, size }),
  );
  return c.json(c.var.store.returns.add(number, { reason, files }), 201);
});

returnRoutes.get('/api/orders/:number/returns', (c) =>
  c.json(
    c.var.store.returns.of(requireOrder(c.var, c.req.param('number')).number),
  ),
);

returnRoutes.get('/orders/:number/return', (c) => {
  const { number } = requireOrder(c.var, c.req.param('number'));
  return renderSection(c, {
    title: 'Return an item',
    lead: `From order ${number}. Each file may be up to 1 MB.`,
    script: 'returns',
    content: html`<form
        class="panel stack sheet"
        method="dialog"
        aria-label="Return request"
        novalidate
        data-return
      >
        ${problem()} <input type="hidden" name="order" value="${number}" />
        ${textArea('reason', 'What is wrong?')}
        ${fileInput('photo', 'Photo', PICTURES.join())}
        <div class="row">
          <button
            class="button quiet"
            type="button"
            id="receipt"
            aria-describedby="receipt-error"
            data-accept="${PAPERS.join()}"
          >
            Attach receipt
          </button>
          <span class="hint" data-testid="receipt-name" data-receipt
            >Optional</span
          >
          <p class="field-error" id="receipt-error"></p>
        </div>
        <p><button class="button" data-send>Request return</button></p>
      </form>
      <div class="panel stack sheet" tabindex="-1" data-done hidden>
        <h2>Return requested</h2>
        <ul aria-label="Files received"></ul>
      </div>`,
  });
});
