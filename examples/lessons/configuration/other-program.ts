import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Starts a server that is not the shop on a free port, and gives the port. */
export async function portHeldByAnotherProgram(): Promise<string> {
  // Each worker loads the config again, and must be given the same port.
  if (process.env.OTHER_PORT) return process.env.OTHER_PORT;

  const server = createServer((_request, response) => {
    response.setHeader('content-type', 'text/html');
    response.end('<h1>Holiday photos</h1>');
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  process.env.OTHER_PORT = String((server.address() as AddressInfo).port);
  return process.env.OTHER_PORT;
}
