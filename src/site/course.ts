/** The lessons, as Astro's content collection holds them. */
import { getCollection, type CollectionEntry } from 'astro:content';
import { orderLessons, type Lesson } from './outline.ts';

export type CourseLesson = Lesson<CollectionEntry<'lessons'>>;

export async function loadCourse(): Promise<CourseLesson[]> {
  return orderLessons(await getCollection('lessons'));
}
