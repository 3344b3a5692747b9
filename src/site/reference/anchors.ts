/** Where a link lands on a snippet or an experiment in a lesson. */

/** Made from the path alone, so that rewriting the lesson breaks no link. */
export function anchorOf(key: string): string {
  const path = key.replace(/^examples\/(lessons\/)?/, '');
  return ['run', ...(path.match(/[\p{L}\p{N}]+/gu) ?? [])].join('-');
}

/** A page may show a figure twice, and an id may be there only once. */
export function takeAnchor(
  key: string,
  taken: Set<string>,
): string | undefined {
  const anchor = anchorOf(key);
  if (taken.has(anchor)) return undefined;
  taken.add(anchor);
  return anchor;
}
