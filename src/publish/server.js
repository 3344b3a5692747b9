/**
 * Serves a built site on loopback, much as a static host would. It is plain
 * JavaScript and imports no package, as `surefoot serve` runs it on Node 20.
 */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { contentType, isCompressible } from './content-types.js';
import { EXTRA_FOLDERS } from './extra-folders.js';
import {
  RELOAD_SCRIPT,
  RELOAD_SCRIPT_NAME,
  WAITING_PAGE,
  withReload,
} from './live-reload.js';

const gzip = promisify(zlib.gzip);

/**
 * @typedef {object} SiteServer
 * @property {string} url Ends with the base path.
 * @property {(folder: string) => void} show Serves this folder from now on.
 *   Earlier ones fill its gaps, as a page that is still open may ask for a file
 *   of the build that it came from.
 * @property {() => Promise<void>} close
 */

/**
 * @typedef {object} Reply
 * @property {number} status
 * @property {string} file Decides the content type.
 * @property {Buffer | string} body
 * @property {string} [location]
 */

/**
 * @param {string[]} folders
 * @param {string} file
 */
async function readInside(folders, file) {
  for (const folder of folders) {
    try {
      const top = await realpath(folder);
      const real = await realpath(path.join(top, file));
      if (real.startsWith(top + path.sep)) return await readFile(real);
    } catch {
      // Missing, a folder, or not a possible name: there is no file here.
    }
  }
  return undefined;
}

/**
 * @param {URL} url
 * @param {string} base
 * @param {string[]} folders
 * @returns {Promise<Reply>}
 */
async function find(url, base, folders) {
  if (folders.length === 0) {
    return { status: 503, file: 'waiting.html', body: WAITING_PAGE };
  }
  const pathname = decodeURIComponent(url.pathname);
  if (`${pathname}/`.startsWith(base)) {
    const wanted = pathname.slice(base.length);
    const file = pathname.endsWith('/') ? `${wanted}index.html` : wanted;
    const body = await readInside(folders, file);
    if (body) return { status: 200, file, body };

    if (await readInside(folders, `${file}/index.html`)) {
      // With two slashes at its start, the address would name another host.
      const location = `${url.pathname.replace(/^\/+/, '/')}/${url.search}`;
      return { status: 301, file: '', body: '', location };
    }
  }
  const body = await readInside(folders, '404.html');
  return { status: 404, file: '404.html', body: body ?? 'Not found' };
}

/**
 * @param {object} [options]
 * @param {number} [options.port]
 * @param {string} [options.base]
 * @param {boolean} [options.liveReload]
 * @param {(visit: { page: string, how: 'load' | 'poll' }) => import('./live-reload.js').Status} [options.onVisit]
 *   With `liveReload`: hears of each request for a page that exists, and gives
 *   what that page is to say.
 * @returns {Promise<SiteServer>}
 */
export async function serveSite({
  port = 0,
  base = '/',
  liveReload = false,
  onVisit,
} = {}) {
  /** @type {string[]} */
  const folders = [];

  /**
   * @param {http.IncomingMessage} request
   * @param {http.ServerResponse} response
   */
  async function answer(request, response) {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
      return;
    }
    const url = new URL(`http://127.0.0.1${request.url ?? '/'}`);
    /** @type {Reply} */
    const reply =
      liveReload && url.pathname === base + RELOAD_SCRIPT_NAME
        ? { status: 200, file: RELOAD_SCRIPT_NAME, body: RELOAD_SCRIPT }
        : await find(url, base, folders);

    let { body } = reply;
    const version = createHash('sha256').update(body).digest('hex');
    const type = contentType(reply.file);
    const isOurPage =
      reply.file.endsWith('.html') &&
      !EXTRA_FOLDERS.some((name) => reply.file.startsWith(`${name}/`));
    const how = request.method === 'GET' ? 'load' : 'poll';
    const status =
      liveReload && isOurPage && reply.status === 200
        ? onVisit?.({ page: reply.file, how })
        : undefined;
    if (liveReload && isOurPage) {
      body = withReload(body.toString(), base, version, status);
    }
    if (status) {
      const encoded = encodeURIComponent(JSON.stringify(status));
      response.setHeader('x-proving', encoded);
    }

    const etag = `W/"${version}"`;
    response.setHeader('etag', etag);
    response.setHeader('cache-control', 'no-cache');
    response.setHeader('vary', 'accept-encoding');
    // The status in a page changes while its version does not.
    const isSame = !status && request.headers['if-none-match'] === etag;
    if (reply.status === 200 && isSame) {
      response.writeHead(304).end();
      return;
    }
    const acceptsGzip = request.headers['accept-encoding']?.includes('gzip');
    if (acceptsGzip && isCompressible(type) && request.method === 'GET') {
      body = await gzip(body);
      response.setHeader('content-encoding', 'gzip');
    }
    if (reply.location) response.setHeader('location', reply.location);
    response.writeHead(reply.status, {
      'content-type': type,
      'content-length': Buffer.byteLength(body),
      'x-content-type-options': 'nosniff',
    });
    response.end(body);
  }

  const server = http.createServer((request, response) => {
    answer(request, response).catch(() => {
      response.writeHead(400).end('Bad request');
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const bound = /** @type {import('node:net').AddressInfo} */ (
    server.address()
  );

  return {
    url: `http://127.0.0.1:${bound.port}${base}`,
    show: (folder) => folders.unshift(folder),
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
