/** Judges an answer by the elements that it finds, never by how it is written. */
import { counted } from '../format.ts';

export interface Attempt<Item> {
  found: readonly Item[];
  wanted: readonly Item[];
}

export interface Verdict {
  kind: 'wrong' | 'fragile' | 'solved';
  label: string;
  reason: string;
}

/** Gives nothing when exactly the right elements were found. */
function fault<Item>({ found, wanted }: Attempt<Item>): string | undefined {
  const right = found.filter((item) => wanted.includes(item)).length;
  const others = found.length - right;
  if (found.length === 0) return 'finds nothing';
  if (right === 0) {
    return `finds ${others === 1 ? 'the wrong element' : `${others} wrong elements`}`;
  }
  if (others > 0) return `finds ${counted(others, 'element')} too many`;
  if (right < wanted.length) {
    return `finds only ${right} of the ${wanted.length}`;
  }
  return undefined;
}

export function judge<Item>(
  original: Attempt<Item>,
  redesigned: Attempt<Item>,
): Verdict {
  const [before, after] = [fault(original), fault(redesigned)];
  if (before) {
    const reason = `On the original page it ${before}.`;
    return { kind: 'wrong', label: 'Not yet.', reason };
  }
  if (after) {
    const reason = `It did not survive the redesign, where it ${after}. Choose Redesigned to see what changed.`;
    return { kind: 'fragile', label: 'Right, but fragile.', reason };
  }
  const reason = 'It finds what was asked for, and it survived the redesign.';
  return { kind: 'solved', label: 'Solved.', reason };
}
