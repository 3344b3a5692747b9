import { Hono } from 'hono';
import { html } from 'hono/html';
import { requireAdmin } from '../account/access.ts';
import type { ShopContext, ShopEnv } from '../http/visit.ts';
import { renderSection } from '../views/section.ts';
import { ownRoom, requireRoom } from './rooms.ts';

function chatPage(c: ShopContext, room: string, lead: string) {
  return renderSection(c, {
    title: 'Support',
    lead,
    script: 'chat',
    content: html`<div class="panel stack sheet" data-room="${room}">
      <div class="title-row">
        <h2>Conversation</h2>
        <p
          class="badge"
          aria-live="polite"
          data-testid="connection"
          data-connection
        >
          Disconnected
        </p>
      </div>
      <div class="chat" role="log" aria-label="Conversation" tabindex="0"></div>
      <p class="hint" data-testid="receipt" data-receipt></p>
      <form class="promo" method="dialog">
        <div class="field">
          <label for="message">Message</label
          ><input id="message" maxlength="500" autocomplete="off" required />
        </div>
        <button class="button" disabled>Send</button>
      </form>
      <p class="hint">Reference: <span data-testid="room">${room}</span></p>
    </div>`,
  });
}

export const chatPages = new Hono<ShopEnv>();

chatPages.get('/support', (c) =>
  chatPage(c, ownRoom(c.var), 'Ask us anything about your gear.'),
);

chatPages.get('/admin/support/:room', (c) => {
  requireAdmin(c.var);
  return chatPage(
    c,
    requireRoom(c.var, c.req.param('room')),
    'You are answering a customer.',
  );
});
