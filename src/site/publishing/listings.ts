/** The files that list the site for machines. */
import { escapeHtml } from '../html.ts';

export interface Listed {
  title: string;
  description: string;
  url: string;
}

const XML = '<?xml version="1.0" encoding="UTF-8"?>';

const tag = (name: string, text: string): string =>
  `<${name}>${escapeHtml(text)}</${name}>`;

const describe = ({ title, description, url }: Listed): string =>
  tag('title', title) + tag('link', url) + tag('description', description);

export function sitemap(urls: string[]): string {
  return [
    XML,
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...urls.map((url) => `<url>${tag('loc', url)}</url>`),
    '</urlset>\n',
  ].join('\n');
}

/** Lessons have no dates. A feed reader knows a new one by its `guid`. */
export function feed(site: Listed, self: string, lessons: Listed[]): string {
  return [
    XML,
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>',
    describe(site) + tag('language', 'en-GB'),
    `<atom:link href="${escapeHtml(self)}" rel="self" type="application/rss+xml"/>`,
    ...lessons.map(
      (lesson) => `<item>${describe(lesson)}${tag('guid', lesson.url)}</item>`,
    ),
    '</channel></rss>\n',
  ].join('\n');
}

/** The outline in the form that llmstxt.org proposes. */
export function llmsText(
  site: Omit<Listed, 'url'>,
  sections: { title: string; pages: Listed[] }[],
): string {
  const entry = ({ title, url, description }: Listed): string =>
    `- [${title.replaceAll(/[[\]]/g, '\\$&')}](${url}): ${description.replaceAll(/\s+/g, ' ').trim()}`;
  const lists = sections.map(
    ({ title, pages }) => `## ${title}\n\n${pages.map(entry).join('\n')}`,
  );
  return `${[`# ${site.title}`, `> ${site.description}`, ...lists].join('\n\n')}\n`;
}
