import { createHash } from 'node:crypto';

// #region fake
const FIRST = ['Siân', 'Zoë', 'Mary-Jane', 'Oluwadamilare', '明'];
const LAST = ["O'Neill", 'van der Berg', 'Ng', 'Þórsdóttir', 'Null'];

export function fakePerson(seed: string): { name: string; email: string } {
  // A hash looks random, but the same seed always gives the same bytes.
  const bytes = createHash('sha256').update(seed).digest();
  const pick = (list: string[], byte: number) =>
    list[bytes.readUInt8(byte) % list.length];
  return {
    name: [pick(FIRST, 0), pick(LAST, 1)].join(' '),
    email: `walker-${bytes.toString('hex', 2, 10)}@example.com`,
  };
}
// #endregion
