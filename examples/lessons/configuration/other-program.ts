import { createServer } from 'node:http';
import { freePort } from './free-port.ts';

/** Starts a server that is not the shop on a free port, and gives the port. */
export function portHeldByAnotherProgram(): string {
  // Each worker loads the config again, and must be given the same port.
  if (process.env.OTHER_PORT) return process.env.OTHER_PORT;

  const port = freePort();
  const server = createServer((_request, response) => {
    response.setHeader('content-type', 'text/html');
    response.end('<h1>Holiday photos</h1>');
  });
  server.listen(Number(port), '127.0.0.1').unref();
  process.env.OTHER_PORT = port;
  return port;
}
