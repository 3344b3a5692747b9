import { Hono } from 'hono';
import { html } from 'hono/html';
import { arrange } from '../conditions/redesign.ts';
import type { ShopEnv } from '../http/visit.ts';
import { historyOf } from '../orders/history.ts';
import { orderTable } from '../orders/table.ts';
import { field, problem } from '../views/form.ts';
import { renderPage } from '../views/layout.ts';
import { requireCustomer } from './access.ts';

export const accountPage = new Hono<ShopEnv>();

accountPage.get('/account', (c) => {
  const customer = requireCustomer(c.var);

  // Sent empty and editable on purpose: a late response overwrites whatever
  // was typed meanwhile. Lessons on races depend on that.
  const profile = html`<form
    class="panel stack"
    method="dialog"
    aria-labelledby="profile-title"
    aria-busy="true"
    novalidate
    data-profile
    data-says-saved="Profile saved."
  >
    <h2 id="profile-title">Profile</h2>
    ${problem()}
    ${field({ name: 'name', label: 'Full name', autocomplete: 'name' })}
    ${field({ name: 'phone', label: 'Phone', type: 'tel', autocomplete: 'tel' })}
    <button class="button" data-testid="save-profile">Save profile</button>
  </form>`;
  const orders = html`<section
    class="panel stack"
    aria-labelledby="orders-title"
  >
    <h2 id="orders-title">Your orders</h2>
    ${orderTable(historyOf(c.var.store, customer))}
  </section>`;

  return renderPage(c, {
    title: 'Your account',
    script: 'profile',
    content: html`<div class="title-row">
        <h1>Your account</h1>
        <form method="post" action="/sign-out">
          <button class="button quiet">Sign out</button>
        </form>
      </div>
      <p class="lead">
        Signed in as
        <strong data-testid="account-name" data-account-name
          >${customer.name}</strong
        >
        (${customer.email})
      </p>
      <div class="columns">${arrange([profile, orders])}</div>`,
  });
});
