/**
 * An address of its own for one check. It adds the check's conditions to every
 * request on the way to the shop, whatever headers or contexts a test uses.
 */
import { once } from 'node:events';
import {
  Agent,
  createServer,
  request,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import { CONDITIONS_HEADER } from '../../../demo-app/src/conditions/list.ts';
import { seenRequest, type SeenRequest } from './seen-request.ts';

const HOST = '127.0.0.1';

export interface Gate {
  address: string;
  /** `lost` counts the requests that the shop was not there to answer. */
  traffic: { requests: number; lost: number };
  seen: SeenRequest[];
  close: () => void;
}

export async function openGate(
  conditions: string,
  takeShop: () => Promise<number>,
): Promise<Gate> {
  const traffic = { requests: 0, lost: 0 };
  const seen: SeenRequest[] = [];
  const agent = new Agent({ keepAlive: true });
  const sockets = new Set<Duplex>();
  let shop: Promise<number> | undefined;

  function admit({ headers }: IncomingMessage): IncomingHttpHeaders {
    traffic.requests += 1;
    // Coming last, the check's conditions win over the test's own.
    const all = [headers[CONDITIONS_HEADER] ?? '', conditions].filter(Boolean);
    return { ...headers, [CONDITIONS_HEADER]: all.join(', ') };
  }

  function withShop(client: Duplex, use: (port: number) => void): void {
    (shop ??= takeShop()).then(use).catch(() => {
      traffic.lost += 1;
      client.destroy();
    });
  }

  function forward(incoming: IncomingMessage, outgoing: ServerResponse): void {
    const { method, url: path, socket } = incoming;
    const headers = admit(incoming);
    seen.push(seenRequest(incoming));
    withShop(socket, (port) => {
      const onward = request(
        { host: HOST, port, agent, method, path, headers },
        (answer) => {
          outgoing.writeHead(answer.statusCode ?? 502, answer.rawHeaders);
          if (answer.headers['content-type']?.includes('event-stream'))
            outgoing.flushHeaders();
          pipeline(answer, outgoing, () => undefined);
        },
      );
      onward.on('error', (error: NodeJS.ErrnoException) => {
        if (error.code === 'ECONNREFUSED') traffic.lost += 1;
        outgoing.destroy();
      });
      outgoing.on('close', () => {
        if (!outgoing.writableFinished) onward.destroy();
      });
      incoming.pipe(onward);
    });
  }

  function tunnel(
    incoming: IncomingMessage,
    client: Duplex,
    head: Buffer,
  ): void {
    const fields = Object.entries(admit(incoming)).map(
      ([name, value]) => `${name}: ${String(value)}\r\n`,
    );
    client.on('error', () => undefined);
    withShop(client, (port) => {
      const onward = connect(port, HOST);
      onward.write(
        `GET ${incoming.url ?? '/'} HTTP/1.1\r\n${fields.join('')}\r\n`,
      );
      onward.write(head);
      pipeline(client, onward, client, () => undefined);
    });
  }

  // Closing idle connections is left to the client, as the shop leaves it.
  const server = createServer({ keepAliveTimeout: 0 }, forward)
    .on('upgrade', tunnel)
    .on('connection', (socket) => sockets.add(socket))
    .listen(0, HOST);
  await once(server, 'listening');
  return {
    address: `http://${HOST}:${(server.address() as AddressInfo).port}`,
    traffic,
    seen,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
      agent.destroy();
    },
  };
}
