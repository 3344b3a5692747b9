/** Serves the shop on a loopback port. */
import { parseArgs } from 'node:util';
import { serve } from '@hono/node-server';
import { WebSocketServer } from 'ws';
import './sqlite-warning.ts';

const HOST = '127.0.0.1';
const USAGE =
  'Usage: node demo-app/src/main.ts [--port N] [--stop-with-parent]';

function quit(message: string): never {
  console.error(message);
  process.exit(1);
}

function readFlags() {
  try {
    return parseArgs({
      options: {
        port: { type: 'string', default: '4400' },
        'stop-with-parent': { type: 'boolean', default: false },
      },
    }).values;
  } catch (error) {
    return quit(`${(error as Error).message}\n${USAGE}`);
  }
}

const flags = readFlags();
const port = Number(flags.port);
if (!/^\d+$/.test(flags.port) || port > 65535) {
  quit(`--port takes a number from 0 to 65535, not "${flags.port}".\n${USAGE}`);
}

if (flags['stop-with-parent']) {
  // The pipe closes however the parent ends, even if it is killed.
  process.stdin.on('end', () => process.exit(0)).resume();
}

// Loaded late, as Node warns of SQLite before it runs any static import.
const { createShop } = await import('./shop.ts');
const shop = await createShop();
const websocket = {
  server: new WebSocketServer({ noServer: true, maxPayload: 8 * 1024 }),
};
const options = { fetch: shop.fetch, hostname: HOST, port, websocket };
const server = serve(options, (address) => {
  console.log(`Switchback is listening on http://${HOST}:${address.port}`);
});

// Node drops idle connections after five seconds. A test that reuses one at
// that very moment would fail with ECONNRESET, so leave closing to the client.
Object.assign(server, { keepAliveTimeout: 0 });

server.on('error', (error: NodeJS.ErrnoException) => {
  quit(
    error.code === 'EADDRINUSE'
      ? `Port ${port} is in use. Stop the program that holds it, or choose another with --port (0 takes any free one).`
      : `Switchback cannot listen on port ${port}: ${error.message}`,
  );
});
