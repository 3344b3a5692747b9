/** Reads the tracks, and holds them against the lessons that exist. */
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';
import { nearest } from '../../snippets/nearest.ts';

const TRACKS = 'src/content/tracks';

/** The id of the track whose steps are days. */
export const PLAN = 'plan';

const text = z.string().trim().min(1, 'It is empty');
const texts = z.array(text).min(1, 'It is empty');

const checkpointSchema = z.strictObject({
  title: text,
  bring: text,
  review: texts,
  ask: text,
  listenFor: text,
  revisit: texts,
});
export type Checkpoint = z.infer<typeof checkpointSchema>;

const stepSchema = z.strictObject({
  title: text,
  lessons: texts,
  outcome: text,
  checkpoint: checkpointSchema.optional(),
});
export type Step = z.infer<typeof stepSchema>;

const trackSchema = z.strictObject({
  title: text,
  summary: text,
  steps: z.array(stepSchema).min(1, 'It is empty'),
});
export type Track = z.infer<typeof trackSchema> & { id: string };

interface Flaw {
  keys: PropertyKey[];
  message: string;
}

function flawsOf({ id, steps }: Track, slugs: string[]): Flaw[] {
  const flaws: Flaw[] = [];
  const check = (names: string[], keys: PropertyKey[], seen: Set<string>) => {
    for (const [index, slug] of names.entries()) {
      const add = (message: string) =>
        flaws.push({ keys: [...keys, index], message });
      if (!slugs.includes(slug)) {
        const guess = nearest(slug, slugs);
        const remedy = guess
          ? `Did you mean "${guess}"?`
          : 'Write the lesson, or take its name out.';
        add(`There is no lesson "${slug}". ${remedy}`);
      } else if (seen.has(slug)) {
        add(`"${slug}" is named twice. Keep one.`);
      }
      seen.add(slug);
    }
  };
  const planned = new Set<string>();
  for (const [index, { lessons, checkpoint }] of steps.entries()) {
    check(lessons, ['steps', index, 'lessons'], planned);
    if (!checkpoint) continue;
    const keys = ['steps', index, 'checkpoint'];
    check(checkpoint.revisit, [...keys, 'revisit'], new Set());
    if (id !== PLAN) {
      const message = `Only ${PLAN}.yaml has checkpoints. Move this one there.`;
      flaws.push({ keys, message });
    }
  }
  return flaws;
}

export function parseTrack(
  file: string,
  source: string,
  slugs: string[],
): { track?: Track; problems: string[] } {
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { lineCounter, prettyErrors: false });
  const at = (offset = 0) => `${file}:${lineCounter.linePos(offset).line}`;
  const [error] = document.errors;
  if (error) {
    return {
      problems: [`${at(error.pos[0])}: This is not YAML. ${error.message}.`],
    };
  }
  // A missing field has no line, so it takes that of whatever should hold it.
  const placeOf = (keys: PropertyKey[]): string => {
    const node = document.getIn(keys, true);
    if (isNode(node)) return at(node.range?.[0]);
    return keys.length > 0 ? placeOf(keys.slice(0, -1)) : at();
  };

  const parsed = trackSchema.safeParse(document.toJS(), {
    error: ({ input }) => (input === undefined ? 'It is missing' : undefined),
  });
  if (!parsed.success) {
    return {
      problems: parsed.error.issues.map(
        ({ path: keys, message }) =>
          `${placeOf(keys)}: ${keys.join('.') || 'The track'}: ${message}. docs/progress.md describes every field.`,
      ),
    };
  }
  const track = { id: path.parse(file).name, ...parsed.data };
  return {
    track,
    problems: flawsOf(track, slugs).map(
      ({ keys, message }) => `${placeOf(keys)}: ${message}`,
    ),
  };
}

/** A course may have no tracks at all. */
export function readTracks(
  root: string,
  slugs: string[],
): { tracks: Track[]; problems: string[] } {
  const read = globSync(`${TRACKS}/*.{yaml,yml}`, { cwd: root })
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort()
    .map((file) =>
      parseTrack(file, readFileSync(path.join(root, file), 'utf8'), slugs),
    );
  return {
    tracks: read.flatMap(({ track }) => track ?? []),
    problems: read.flatMap(({ problems }) => problems),
  };
}
