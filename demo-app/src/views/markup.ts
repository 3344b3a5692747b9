import type { html } from 'hono/html';

/** HTML in which every interpolated value has been escaped. */
export type Markup = ReturnType<typeof html>;
