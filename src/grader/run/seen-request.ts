/** What the grader keeps of a request that reached the shop. */
import type { IncomingMessage } from 'node:http';
import { unescape } from 'node:querystring';

export interface SeenRequest {
  /** Such as `GET /api/search?q=Tent Solo`. */
  to: string;
  /** A page sent it, by a link, a form or a script. */
  byPage: boolean;
  opensPage: boolean;
}

export function seenRequest({
  method = 'GET',
  url = '/',
  headers,
}: Pick<IncomingMessage, 'method' | 'url' | 'headers'>): SeenRequest {
  return {
    to: `${method} ${unescape(url.replaceAll('+', ' '))}`,
    byPage: headers.referer !== undefined,
    opensPage: headers['sec-fetch-dest'] === 'document',
  };
}
