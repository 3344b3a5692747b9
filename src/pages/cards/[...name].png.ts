import type { APIContext, GetStaticPaths } from 'astro';
import { SITE } from '../../site/config.ts';
import { loadCourse } from '../../site/course.ts';
import { hasAddress, publicUrl } from '../../site/publishing/address.ts';

type Words = Record<'heading' | 'footing', string>;

// A card is named by a whole URL, so without an address there are none.
export const getStaticPaths = (async () => {
  if (!hasAddress()) return [];
  const footing = publicUrl('/').replaceAll(/^https?:\/\/|\/$/g, '');
  return [
    { params: { name: 'site' }, props: { heading: SITE.tagline, footing } },
    ...(await loadCourse()).map(({ slug, number, module, entry }) => ({
      params: { name: `lessons/${slug}` },
      props: {
        heading: entry.data.title,
        footing: `${module.title} · Lesson ${number}`,
      },
    })),
  ];
}) satisfies GetStaticPaths;

export async function GET({ props }: APIContext<Words>): Promise<Response> {
  const { drawCard } = await import('../../site/publishing/card/index.ts');
  return new Response(drawCard({ site: SITE.title, ...props }), {
    headers: { 'content-type': 'image/png' },
  });
}
