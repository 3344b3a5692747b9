import { html } from 'hono/html';
import type { Markup } from '../views/markup.ts';

/** A page of another company, so without the shop's frame or its redesign. */
export function vendorPage(name: string, content: Markup): Markup {
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${name}</title>
        <link rel="icon" href="/assets/drawings/logo.svg" />
        <link rel="stylesheet" href="/assets/shop.css" />
      </head>
      <body class="vendor">
        <main class="stack">
          <h1>${name}</h1>
          ${content}
        </main>
      </body>
    </html>`;
}
