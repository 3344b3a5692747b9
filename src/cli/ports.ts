import { once } from 'node:events';
import { createServer } from 'node:net';
import { CommandError, parse, UsageError } from './command.ts';

const COURSE_PORT = '4321';
export const SHOP_PORT = '4400';

async function tryPort(port: number): Promise<void> {
  const server = createServer().listen(port, '127.0.0.1');
  await once(server, 'listening');
  await once(server.close(), 'close');
}

/** Checks the value of a port's option, and that the port is free. */
export async function checkPort(
  command: string,
  option: string,
  text: string,
): Promise<number> {
  const port = Number(text);
  if (!/^\d+$/.test(text) || port > 65535) {
    throw new UsageError(
      `--${option} takes a number from 0 to 65535, not "${text}".`,
    );
  }
  await tryPort(port).catch((error: unknown) => {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause =
      code === 'EADDRINUSE'
        ? 'is in use, perhaps by another copy of Surefoot. Stop that program, or choose'
        : `cannot be used (${message}). Choose`;
    throw new CommandError(
      `Port ${port} ${cause} another port:\n  ${command} -- --${option} <number>`,
    );
  });
  return port;
}

/** The options of a command that serves both the course and the shop. */
export async function checkPorts(
  command: string,
  args: string[],
): Promise<{ course: number; shop: number }> {
  const { values } = parse({
    args,
    options: {
      port: { type: 'string', default: COURSE_PORT },
      'shop-port': { type: 'string', default: SHOP_PORT },
    },
  });
  const course = await checkPort(command, 'port', values.port);
  const shop = await checkPort(command, 'shop-port', values['shop-port']);
  if (course === shop && course !== 0) {
    throw new UsageError('The course and the shop each need their own port.');
  }
  return { course, shop };
}
