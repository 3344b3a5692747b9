/** The candidate that `name` is most likely a slip for, if any is close enough. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
): string | undefined {
  const typed = fold(name);
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const known = fold(candidate);
    const edits = distance(typed, known);
    const shorter = Math.min(typed.length, known.length);
    const close =
      edits <= Math.max(1, Math.max(typed.length, known.length) / 3) ||
      (shorter >= 3 && (known.includes(typed) || typed.includes(known)));
    if (close && edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

function fold(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** Edit distance, in which swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (above[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (above[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, above] = [above, row];
  }
  return above[b.length] ?? 0;
}
