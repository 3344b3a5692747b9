#!/usr/bin/env node
/**
 * The `surefoot` command. It runs below node_modules on a bare Node 20, so it
 * and all that it imports is plain JavaScript and needs no package.
 */
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { readManifest } from '../kit/manifest.js';
import { FileInUseError } from '../system/files.js';
import { ArgumentError, PackageError } from './error.js';
import { init } from './init.js';
import { serve } from './serve.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

const USAGE = `Usage: npx surefoot <command> [options]

  serve            Serves the course on this machine.
    --port <n>       The course's port (4321). 0 takes any free one.
    --shop-port <n>  The shop's port (4400), if the course must be built first.
  init <folder>    Writes the kit (the examples, the exercises and the shop)
                   into a folder that is new or empty.

  -h, --help       Shows this.
  -v, --version    Shows the version.`;

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
        port: { type: 'string' },
        'shop-port': { type: 'string' },
      },
    });
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    throw new ArgumentError(message.replace(/ To specify a pos.*/s, ''));
  }
}

async function main() {
  const { values, positionals } = readArguments();
  const { help, version, ...ports } = values;
  const [command, folder, ...others] = positionals;

  if (version) {
    console.log(readManifest(root).version);
  } else if (help || command === undefined) {
    console.log(USAGE);
  } else if (command === 'serve') {
    if (folder !== undefined) {
      throw new ArgumentError(`"serve" takes options only, not "${folder}".`);
    }
    await serve(root, { port: '4321', 'shop-port': '4400', ...ports });
  } else if (command === 'init') {
    if (!folder || others.length > 0 || Object.keys(ports).length > 0) {
      throw new ArgumentError(
        '"init" takes one folder. Put quotes around a name that holds spaces.',
      );
    }
    init(root, folder);
  } else {
    throw new ArgumentError(`There is no command "${command}".`);
  }
}

try {
  await main();
} catch (error) {
  if (error instanceof ArgumentError) {
    console.error(`${error.message}\n\n${USAGE}`);
  } else if (error instanceof PackageError || error instanceof FileInUseError) {
    console.error(error.message);
  } else if (error instanceof Error && 'syscall' in error) {
    console.error(
      `${error.message}\nCheck that the path is a folder that you may write to, on a disk with room.`,
    );
  } else {
    throw error;
  }
  process.exitCode = error instanceof ArgumentError ? 2 : 1;
}
