import path from 'node:path';
import { astroEnv } from '../../publish/astro.ts';
import { startNode } from '../../system/process.ts';
import { review } from '../../verify/index.ts';
import { announceBrowser } from '../browser.ts';
import { describeError, type Context } from '../command.ts';
import { checkPorts } from '../ports.ts';
import { startShop, type Shop } from '../shop.ts';
import { tool } from '../tools.ts';
import { verifyAloud } from '../verification.ts';
import { coalesce, watchSources } from '../watch.ts';

const WATCHED = ['examples', 'demo-app', 'src/content'];

export async function run({ root, args, signal }: Context): Promise<number> {
  const ports = await checkPorts('npm run dev', args);
  const report = (error: unknown) => {
    if (!signal.aborted) console.error(describeError(error));
  };

  await review({ root, signal });
  const astro = startNode(
    [
      tool(root, 'astro'),
      'dev',
      ...['--host', '127.0.0.1', '--port', String(ports.course)],
      // Otherwise Astro may move itself to the background, and outlive Ctrl-C.
      '--ignore-lock',
    ],
    {
      cwd: root,
      env: astroEnv({ base: '/', preview: true }),
      stdio: ['ignore', 'inherit', 'inherit'],
      signal,
    },
  );

  let shop: Shop | undefined;
  const restartShop = coalesce(async () => {
    try {
      await shop?.stop();
      shop = await startShop(root, ports.shop, signal);
      console.log(`The shop is at ${shop.url}`);
    } catch (error) {
      report(error);
    }
  });

  const reverify = coalesce(async () => {
    try {
      signal.throwIfAborted();
      // Withdraws the proof of whatever changed, for as long as it reruns.
      await review({ root, signal });
      const browser = await announceBrowser(signal);
      await verifyAloud({ root, browser, signal });
    } catch (error) {
      report(error);
    }
  });

  watchSources(root, WATCHED, signal, (file) => {
    if (file.startsWith(`demo-app${path.sep}`)) restartShop();
    reverify();
  });
  restartShop();
  reverify();
  return astro.ended;
}
