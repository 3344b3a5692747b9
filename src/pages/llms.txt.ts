import { SITE } from '../site/config.ts';
import { loadCourse } from '../site/course.ts';
import { byModule } from '../site/outline.ts';
import { publicUrl } from '../site/publishing/address.ts';
import { llmsText } from '../site/publishing/listings.ts';
import { REFERENCE } from '../site/reference/pages.ts';

export async function GET(): Promise<Response> {
  const modules = byModule(await loadCourse()).map(({ module, lessons }) => ({
    title: module.title,
    pages: lessons.map(({ slug, entry }) => ({
      ...entry.data,
      url: publicUrl(`/lessons/${slug}.md`),
    })),
  }));
  const pages = Object.entries(REFERENCE).map(([name, { title, lede }]) => ({
    title,
    description: lede,
    url: publicUrl(`/${name}/`),
  }));
  return new Response(
    llmsText(SITE, [...modules, { title: 'Optional', pages }]),
  );
}
