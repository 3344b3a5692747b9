/** `surefoot serve`: the packed site if there is one, or else `npm start`. */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { serveSite } from '../publish/server.js';
import { ArgumentError, PackageError } from './error.js';
import {
  baseIfFresh,
  digestSources,
  PACKED_SITE,
  readSources,
} from './sources.js';
import { openWorkspace } from './workspace.js';

/** @typedef {{ port: string, 'shop-port': string }} Ports */

/**
 * @param {Ports} ports
 * @param {keyof Ports} option
 * @param {string} [base]
 */
function listen(ports, option, base) {
  const port = Number(ports[option]);
  return serveSite({ port, base }).catch((/** @type {unknown} */ error) => {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (error);
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new PackageError(
      `Cannot listen on port ${port}: ${cause}. Choose another:\n  npx surefoot serve --${option} <number>`,
    );
  });
}

/**
 * @param {string} root
 * @param {Ports} ports
 */
export async function serve(root, ports) {
  const options = /** @type {const} */ (['port', 'shop-port']);
  for (const option of options) {
    const text = ports[option];
    if (/^\d+$/.test(text) && Number(text) <= 65535) continue;
    throw new ArgumentError(
      `--${option} takes a number from 0 to 65535, not "${text}".`,
    );
  }

  const sources = readSources(root);
  const site = path.join(root, PACKED_SITE);
  const base = baseIfFresh(site, digestSources(sources));
  if (base) {
    const server = await listen(ports, 'port', base);
    server.show(site);
    console.log(
      `Every snippet is proven.\n\n  Course  ${server.url}\n\nFor the shop and the examples, run "npx surefoot init <folder>".\nCtrl-C stops the server.`,
    );
    return;
  }

  // A busy port is better found before the install than after it.
  for (const option of options) await (await listen(ports, option)).close();
  const folder = openWorkspace(sources);
  console.log(
    `This package holds no proven site, so it runs "npm start" in\n${folder}\nThe first run takes longest. That folder is safe to delete afterwards.\n`,
  );
  const launcher = path.join(folder, 'src/cli/launch.js');
  const args = options.map((option) => `--${option}=${ports[option]}`);
  // In this process, so that the launcher is the one to hear of a signal.
  process.chdir(folder);
  process.argv.splice(1, Infinity, launcher, 'start', ...args);
  await import(pathToFileURL(launcher).href);
}
