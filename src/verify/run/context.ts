import type { Tools } from '../../evidence/record.ts';
import type { Scrub } from './scrub.ts';

export interface Shard {
  index: number;
  total: number;
}

/** What every run of one verification shares. */
export interface RunContext {
  root: string;
  tools: Tools;
  /** A folder for this verification's passing files. */
  scratch: string;
  scrub: Scrub;
  shard: Shard | undefined;
  signal: AbortSignal | undefined;
  /** Tells how far the present run has come, from 0 to 1. */
  onProgress: (fraction: number, label: string) => void;
}
