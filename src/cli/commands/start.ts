import { buildSite, type BuiltSite } from '../../publish/build.ts';
import { serveSite } from '../../publish/server.js';
import { review } from '../../verify/index.ts';
import { describeError, type Context } from '../command.ts';
import { checkPorts } from '../ports.ts';
import { startShop } from '../shop.ts';
import { untilAborted } from '../tools.ts';
import { verifyAloud, verifyWithProgress } from '../verification.ts';

/** Verifies and shows the result. Gives what there is to tell the reader. */
async function prove(
  { root, signal }: Context,
  rebuild: () => Promise<void>,
  wasProven: boolean,
): Promise<string> {
  try {
    // Loaded late, as Playwright is not needed to get the course on screen.
    const { announceBrowser } = await import('../browser.ts');
    const browser = await announceBrowser(signal);
    if (!wasProven) {
      // Most proofs come from the spec files, so a reader need not wait longer.
      await verifyWithProgress({ root, browser, signal, specsOnly: true });
      await rebuild();
      console.log(
        'The tests have run. Next: experiments, exercises and commands.',
      );
    }
    const { findings, jobs } = await verifyAloud({ root, browser, signal });
    if (jobs.ran > 0) await rebuild();
    return findings.length === 0
      ? 'Every snippet is proven.'
      : 'Any snippet with no proof stays pending. Mend the findings above, then run "npm start" again.';
  } catch (error) {
    signal.throwIfAborted();
    console.error(`\n${describeError(error)}`);
    return 'The lessons can be read, but snippets with no proof stay pending. Put the above right, then run "npm start" again.';
  }
}

export async function run(context: Context): Promise<number> {
  const { root, args, signal } = context;
  const ports = await checkPorts('npm start', args);

  const builds: BuiltSite[] = [];
  const server = await serveSite({ port: ports.course, liveReload: true });
  async function rebuild(): Promise<void> {
    const site = await buildSite({ root, signal, base: '/', preview: true });
    builds.push(site);
    server.show(site.folder);
    for (const problem of site.problems) console.warn(`Warning: ${problem}`);
  }

  try {
    console.log('Building the course…');
    const [shop, { findings }] = await Promise.all([
      // A broken shop is no reason to withhold the lessons.
      startShop(root, ports.shop, signal).catch((error: unknown) => {
        if (!signal.aborted) console.error(describeError(error));
      }),
      review({ root, signal }),
    ]);
    await rebuild();

    const addresses = `\n  Course  ${server.url}\n  Shop    ${shop?.url ?? 'not running'}\n`;
    console.log(addresses);
    const outcome = await prove(context, rebuild, findings.length === 0);
    console.log(`\n${outcome}\n${addresses}\nCtrl-C stops the servers.`);
    await untilAborted(signal);
    return 0;
  } finally {
    await server.close();
    for (const site of builds) site.remove();
  }
}
