/** Follows a site's internal links, as a static host would. */
import type { Address } from './address.ts';
import type { Page } from './page.ts';

export interface SiteMap extends Address {
  /** Every file, as a path from the top of the site. */
  files: Set<string>;
  pages: Map<string, Pick<Page, 'anchors'>>;
}

/** Stands in for the origin, so that relative links can be resolved. */
const HERE = 'https://site.invalid';

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Gives a function that says what is wrong with a link, if anything is. */
export function createLinkJudge({ files, pages, base, siteUrl }: SiteMap) {
  const published = siteUrl && new URL(base, siteUrl).href;

  function judge(link: string, from: string): string | undefined {
    const folders = from.split('/').map(encodeURIComponent).join('/');
    const url = URL.parse(link, `${HERE}${base}${folders}`);
    if (!url) return 'is not a valid address';
    const isOurs = published && url.href.startsWith(published);
    if (url.origin !== HERE && !isOurs) return undefined;
    if (!`${url.pathname}/`.startsWith(base)) {
      return `leaves the base path ${base}`;
    }

    const wanted = decode(url.pathname.slice(base.length));
    const target = [
      wanted,
      wanted.replace(/([^/])$/, '$1/') + 'index.html',
      // The not-found page is a file, but Astro gives it a folder's address.
      ...(wanted === '404/' ? ['404.html'] : []),
    ].find((file) => files.has(file));
    if (target === undefined) return 'leads to no page or file';

    // What follows ":~:" is text for the browser to find, not an anchor.
    const anchor = decode(url.hash.slice(1).replace(/:~:.*/, ''));
    const anchors = pages.get(target)?.anchors;
    if (!anchors || anchor === '' || anchor === 'top') return undefined;
    return anchors.has(anchor) ? undefined : 'leads to no such anchor';
  }

  // Every page repeats the sidebar's links, so their number grows with the
  // square of the course.
  const known = new Map<string, string | undefined>();
  return (link: string, from: string): string | undefined => {
    if (!link.startsWith('/')) return judge(link, from);
    if (!known.has(link)) known.set(link, judge(link, from));
    return known.get(link);
  };
}
