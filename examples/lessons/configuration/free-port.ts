import { execFileSync } from 'node:child_process';

const PRINT_A_PORT = `
  const server = net.createServer().listen(0, '127.0.0.1', () => {
    process.stdout.write(String(server.address().port));
    server.close();
  });`;

/** Asks another process, because a CommonJS config cannot await anything. */
export function freePort(): string {
  return execFileSync(process.execPath, ['--eval', PRINT_A_PORT], {
    encoding: 'utf8',
    env: { ...process.env, NODE_OPTIONS: '' },
  });
}
