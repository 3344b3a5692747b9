import type { APIContext, GetStaticPaths } from 'astro';
import { currentExercises } from '../../components/exercise/outline.ts';
import { SITE } from '../../site/config.ts';
import { loadCourse, type CourseLesson } from '../../site/course.ts';
import { currentEvidence } from '../../site/page.ts';
import { publicUrl } from '../../site/publishing/address.ts';
import { lessonMarkdown } from '../../site/publishing/markdown/index.ts';
import { blocks, plain } from '../../site/publishing/markdown/syntax.ts';

export const getStaticPaths = (async () =>
  (await loadCourse()).map((lesson) => ({
    params: { slug: lesson.slug },
    props: { lesson },
  }))) satisfies GetStaticPaths;

function links(
  heading: string,
  pages: { title: string; url: string }[],
): string {
  const items = pages.map(({ title, url }) => `- [${plain(title)}](${url})`);
  return items.length > 0 ? blocks(`## ${heading}`, items.join('\n')) : '';
}

export function GET({ props }: APIContext<{ lesson: CourseLesson }>): Response {
  const { slug, number, entry } = props.lesson;
  const { title, description, docs } = entry.data;
  const exercises = currentExercises()
    .filter(({ lesson }) => lesson === slug)
    .map(({ id, title }) => ({ title, url: publicUrl(`/exercises/${id}/`) }));
  const text = blocks(
    `# ${plain(title)}`,
    `> ${plain(description)}`,
    `[Lesson ${number} of ${plain(SITE.title)}](${publicUrl(`/lessons/${slug}/`)})`,
    lessonMarkdown(entry.body ?? '', {
      lesson: slug,
      evidence: currentEvidence(),
      urlOf: publicUrl,
    }),
    links('Now try it yourself', exercises),
    links('In Playwright’s documentation', docs),
  );
  return new Response(`${text}\n`, {
    headers: { 'content-type': 'text/markdown; charset=utf-8' },
  });
}
