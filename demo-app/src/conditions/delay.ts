/** How long a request is held back. Pure, so a seed always replays. */
import { createHash } from 'node:crypto';
import { type Endpoint, endpointOf } from './endpoints.ts';
import type { Conditions } from './parse.ts';

const BANDS = 10;
const OUT_OF_ORDER = { step: 250, fromLength: 6 };

export interface Jitter {
  seed: number;
  endpoint: Endpoint;
  /** The request's query string, such as `?q=tent`. */
  query?: string;
  min: number;
  max: number;
}

/**
 * Seeds 1 to 10 each land in a different tenth of the range, in a shuffled
 * order, as do 11 to 20 and so on. A short experiment therefore always covers
 * the range, which plain random numbers would not promise.
 */
export function seededDelay(jitter: Jitter): number {
  const { seed, endpoint, query = '', min, max } = jitter;
  const draw = (purpose: string, n: number) =>
    createHash('sha256')
      .update(`${purpose} ${n} ${endpoint} ${query}`)
      .digest()
      .readUInt32BE() /
    2 ** 32;

  const first = Math.floor((seed - 1) / BANDS) * BANDS + 1;
  const band = Array.from({ length: BANDS }, (_, i) => first + i).filter(
    (other) => draw('band', other) < draw('band', seed),
  ).length;
  const share = (band + draw('offset', seed)) / BANDS;
  return min + Math.floor(share * (max - min + 1));
}

export function delayFor(
  conditions: Conditions,
  method: string,
  url: URL,
): number {
  const endpoint = endpointOf(method, url.pathname);
  if (!endpoint) return 0;

  const hasOwn =
    conditions.has(`delay:${endpoint}`) || conditions.has(`jitter:${endpoint}`);
  const name = !hasOwn && url.pathname.startsWith('/api/') ? 'api' : endpoint;
  const [fixed = 0] = conditions.get(`delay:${name}`) ?? [];
  const [min = 0, max = 0] = conditions.get(`jitter:${name}`) ?? [];
  const [seed = 1] = conditions.get('seed') ?? [];
  const jitter =
    max > 0 ? seededDelay({ seed, endpoint, query: url.search, min, max }) : 0;
  const reordered = endpoint === 'search' && conditions.has('out-of-order');
  return fixed + jitter + (reordered ? shortQueryDelay(url) : 0);
}

function shortQueryDelay(url: URL): number {
  const { length } = url.searchParams.get('q') ?? '';
  return Math.max(0, OUT_OF_ORDER.fromLength - length) * OUT_OF_ORDER.step;
}
