import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

// Only a lesson's own text is cached. Snippets and evidence are read as its
// page is rendered, so no cache can hold an outdated one.
const lessons = defineCollection({
  loader: glob({
    base: './src/content/lessons',
    pattern: '**/*.mdx',
    generateId: ({ entry }) => entry.replace(/\.mdx$/, ''),
  }),
  schema: z.strictObject({
    title: z.string().min(1),
    description: z.string().min(1),
    order: z.number(),
    docs: z
      .array(z.strictObject({ title: z.string().min(1), url: z.url() }))
      .default([]),
  }),
});

export const collections = { lessons };
