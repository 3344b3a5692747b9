/** The glossary and the cheat sheet, as Astro's collections hold them. */
import { getCollection, type CollectionEntry } from 'astro:content';
import { termFinder } from './glossary.ts';

type Finder = ReturnType<typeof termFinder>;
let finderOfBuild: Promise<Finder> | undefined;

/** One for a whole build; a new one at each call under `astro dev`. */
export function loadTermFinder(): Promise<Finder> {
  if (import.meta.env.DEV) finderOfBuild = undefined;
  return (finderOfBuild ??= getCollection('glossary').then(termFinder));
}

export async function loadCheatSheet(): Promise<
  CollectionEntry<'cheatSheet'> | undefined
> {
  return (await getCollection('cheatSheet'))[0];
}
