import type { GetStaticPaths } from 'astro';
import { SITE } from '../site/config.ts';
import { loadCourse } from '../site/course.ts';
import { hasAddress, publicUrl } from '../site/publishing/address.ts';
import { feed } from '../site/publishing/listings.ts';

// A feed's links must be whole URLs, so without an address there is none.
export const getStaticPaths = (() =>
  hasAddress() ? [{ params: { feed: 'rss' } }] : []) satisfies GetStaticPaths;

export async function GET(): Promise<Response> {
  const lessons = (await loadCourse()).map(({ slug, entry }) => ({
    ...entry.data,
    url: publicUrl(`/lessons/${slug}/`),
  }));
  const site = { ...SITE, url: publicUrl('/') };
  return new Response(feed(site, publicUrl('/rss.xml'), lessons));
}
