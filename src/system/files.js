/** Moves and writes files so that no reader sees half of one. Needs no package. */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** A file stayed open in another program. The message gives the remedy. */
export class FileInUseError extends Error {}

const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280, 2560];

/**
 * Windows refuses to rename what another program has open, and a virus scanner
 * opens every new file for a moment. It gives no way to wait but to ask again.
 * @param {string} from
 * @param {string} to
 * @param {number[]} [pauses]
 */
export function move(
  from,
  to,
  pauses = process.platform === 'win32' ? PAUSES_MS : [],
) {
  for (let refusals = 0; ; refusals++) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
      if (pauses.length === 0 || !IN_USE.includes(code)) throw error;
      const pause = pauses[refusals];
      if (pause === undefined) {
        throw new FileInUseError(
          `${from} could not be moved to ${to} (${code}), as another program has one of them open.\nClose any editor, terminal or server that uses it, and run the command again.`,
          { cause: error },
        );
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/**
 * @param {string} file
 * @param {string | Uint8Array} content
 */
export function writeWhole(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${randomUUID()}.draft`;
  try {
    fs.writeFileSync(draft, content);
    move(draft, file);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
