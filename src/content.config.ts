import { file, glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

const text = z.string().min(1);

// Only a lesson's own text is cached. Snippets and evidence are read as its
// page is rendered, so no cache can hold an outdated one.
const lessons = defineCollection({
  loader: glob({
    base: './src/content/lessons',
    pattern: '**/*.mdx',
    generateId: ({ entry }) => entry.replace(/\.mdx$/, ''),
  }),
  schema: z.strictObject({
    title: text,
    description: text,
    order: z.number(),
    docs: z.array(z.strictObject({ title: text, url: z.url() })).default([]),
    claims: z
      .array(
        z.strictObject({
          number: z.int().positive(),
          claim: text,
          verdict: z.enum(['holds', 'does not hold', 'depends']),
          finding: text,
          evidence: text,
        }),
      )
      .default([]),
    errors: z
      .array(z.strictObject({ from: text, cause: text, fix: text }))
      .default([]),
    troubles: z
      .array(z.strictObject({ symptom: text, evidence: text }))
      .default([]),
  }),
});

const glossary = defineCollection({
  loader: file('./src/content/glossary.yaml'),
  schema: z.strictObject({
    term: text,
    /** What else leads here from a lesson's bold text. Plurals do already. */
    forms: z.array(text).default([]),
    definition: text,
    /** The slug of the lesson that teaches it. */
    lesson: text,
  }),
});

const cheatSheet = defineCollection({
  loader: glob({ base: './src/content', pattern: 'cheat-sheet.mdx' }),
});

export const collections = { lessons, glossary, cheatSheet };
