/** Asks Pagefind, which is written into the site after the pages are built. */

interface Section {
  url: string;
  title: string;
  /** HTML, escaped by Pagefind, with matches in `<mark>`. */
  excerpt: string;
  locations: number[];
}

interface IndexedPage {
  url: string;
  excerpt: string;
  meta: { title: string };
  sub_results: Section[];
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(
    query: string,
  ): Promise<{ results: { data(): Promise<IndexedPage> }[] }>;
}

export type Hit = Omit<Section, 'locations'>;

const MOST_HITS = 12;

export async function loadIndex(): Promise<Pagefind> {
  const baseUrl = import.meta.env.BASE_URL;
  const { href } = new URL(`${baseUrl}pagefind/pagefind.js`, location.href);
  const pagefind = (await import(/* @vite-ignore */ href)) as Pagefind;
  await pagefind.options({ baseUrl, excerptLength: 20 });
  return pagefind;
}

/** A page, at the section with most matches. */
function bestSection({ url, excerpt, meta, sub_results }: IndexedPage): Hit {
  const [best] = sub_results.toSorted(
    (a, b) => b.locations.length - a.locations.length,
  );
  if (!best || best.title === meta.title) {
    return { url, title: meta.title, excerpt: best?.excerpt ?? excerpt };
  }
  return { ...best, title: `${meta.title} › ${best.title}` };
}

export async function findHits(
  pagefind: Pagefind,
  query: string,
): Promise<{ total: number; hits: Hit[] }> {
  const { results } = await pagefind.search(query);
  const pages = results.slice(0, MOST_HITS).map((result) => result.data());
  const hits = (await Promise.all(pages)).map(bestSection);
  return { total: results.length, hits };
}
