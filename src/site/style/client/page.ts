/** What the questionnaire's page and the team's have in common. */
import { create, one } from '../../progress/client/elements.ts';
import type { Setup } from '../model.ts';

export const setup = JSON.parse(
  one('[data-style-setup]', HTMLScriptElement).text,
) as Setup;

export function lessonLink(slug: string): HTMLElement {
  const link = create('a', setup.lessons[slug]?.title);
  link.setAttribute('href', setup.lessons[slug]?.url ?? '');
  return link;
}

export function group(tag: string, ...content: (Node | string)[]): HTMLElement {
  const element = create(tag);
  element.append(...content);
  return element;
}

export function showRemarks(remarks: string[]): void {
  one('[data-remarks]', HTMLElement).replaceChildren(
    ...remarks.map((remark) => create('p', remark)),
  );
}
