/**
 * Stands between the browser and the site. WebDriver tells of no page errors,
 * so each page is given a script that notes its own.
 */
import { once } from 'node:events';
import http from 'node:http';

export const ERRORS_KEY = 'smoke-errors';
const SCRIPT_PATH = '/smoke-watch.js';

function noteErrors(key: string): void {
  function note(what: unknown): void {
    const line = `${location.pathname}: ${what}\n`;
    sessionStorage.setItem(key, (sessionStorage.getItem(key) ?? '') + line);
  }
  addEventListener(
    'error',
    ({ message, target }) => {
      // Firefox reports one for a module that it already has. A module that is
      // really missing is seen by the server, and fails its import.
      if (target.rel === 'modulepreload') return;
      note(message ?? `${target.src ?? target.href} did not load`);
    },
    true,
  );
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  addEventListener('securitypolicyviolation', (event) =>
    note(`${event.violatedDirective} blocked ${event.blockedURI}`),
  );
  console.error = (...parts) => note(parts.join(' '));
}

async function listen(server: http.Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: server.address().port as number,
    close: () => server.close().closeAllConnections(),
  };
}

export async function watchSite(siteUrl: string) {
  const { origin, pathname: base } = new URL(siteUrl);
  const failures: string[] = [];

  async function answer(address: string, response: http.ServerResponse) {
    if (address === SCRIPT_PATH) {
      response.setHeader('content-type', 'text/javascript');
      response.end(`(${noteErrors})('${ERRORS_KEY}')`);
      return;
    }
    const reply = await fetch(origin + address);
    if (!reply.ok) failures.push(`${address} answered ${reply.status}`);
    const type = reply.headers.get('content-type') ?? 'text/plain';
    const body = type.startsWith('text/html')
      ? (await reply.text()).replace(
          '<script',
          `<script src="${SCRIPT_PATH}"></script><script`,
        )
      : await reply.bytes();
    response.writeHead(reply.status, { 'content-type': type }).end(body);
  }

  const { port, close } = await listen(
    http.createServer((request, response) => {
      answer(request.url, response).catch((error) => {
        failures.push(`${request.url}: ${error}`);
        response.destroy();
      });
    }),
  );
  return { url: `http://127.0.0.1:${port}${base}`, failures, close };
}

/** A proxy that forwards nothing, for whatever is not meant for this machine. */
export async function deadEnd() {
  const refused = new Set<string>();
  function refuse(request: http.IncomingMessage): void {
    refused.add(request.url);
    request.socket.destroy();
  }
  const server = http.createServer(refuse).on('connect', refuse);
  return { ...(await listen(server)), refused };
}
