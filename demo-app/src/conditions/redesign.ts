/** The redesign: other classes, nesting and order. */
import { createHash } from 'node:crypto';
import { html } from 'hono/html';
import type { Markup } from '../views/markup.ts';
import { currentConditions } from './current.ts';

export const isRedesigned = (): boolean => currentConditions().has('redesign');

/** Marks things whose order a designer might change. */
export function arrange<T>(things: readonly T[]): readonly T[] {
  return isRedesigned() ? things.toReversed() : things;
}

/** Marks content that a designer might put in another box. */
export function nest(content: Markup): Markup {
  return isRedesigned() ? html`<div class="box">${content}</div>` : content;
}

/** A name such as a CSS-in-JS build would make. */
function generatedName(name: string): string {
  return `css-${createHash('sha256').update(name).digest('hex').slice(0, 6)}`;
}

/** Text from users cannot match here, as its quotes are already escaped. */
export function renameClassesInPage(page: string): string {
  return page.replace(/(?<=\sclass=")[^"]+/g, (names) =>
    names.replace(/\S+/g, generatedName),
  );
}

export function renameClassesInStyles(styles: string): string {
  // A dot starts a class only in a selector, which is followed by a brace.
  return styles.replace(/(?<=\.)[a-z][a-z-]*(?=[^{};]*\{)/g, generatedName);
}
