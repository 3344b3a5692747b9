/**
 * Loaded first by a program that is stopped through a pipe. On Windows a signal
 * from another process is no request: it ends the program with no clean-up.
 */
import { Socket } from 'node:net';

const fd = process.env.SUREFOOT_STOP_PIPE;
// The program's own children load this file too, and have no such pipe.
delete process.env.SUREFOOT_STOP_PIPE;

if (fd) {
  new Socket({ fd: Number(fd), readable: true, writable: false })
    .on('error', () => undefined)
    .on('close', () => {
      if (!process.emit('SIGINT', 'SIGINT')) process.exit(130);
    })
    .resume()
    .unref();
}
