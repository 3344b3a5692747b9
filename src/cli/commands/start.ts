import { buildSite, type BuiltSite } from '../../publish/build.ts';
import { serveSite } from '../../publish/server.js';
import { review } from '../../verify/index.ts';
import { describeError, type Context } from '../command.ts';
import { checkPorts } from '../ports.ts';
import { Prover } from '../preview/prover.ts';
import { startShop } from '../shop.ts';
import { untilAborted } from '../tools.ts';

/** The newest, and the one that a page may have come from a moment ago. */
const BUILDS_KEPT = 2;

export async function run(context: Context): Promise<number> {
  const { root, args, signal } = context;
  const ports = await checkPorts('npm start', args);

  const builds: BuiltSite[] = [];
  const warned = new Set<string>();
  const prover = new Prover(context, rebuild);
  const server = await serveSite({
    port: ports.course,
    liveReload: true,
    onVisit: (visit) => prover.visit(visit),
  });
  async function rebuild(): Promise<BuiltSite> {
    const site = await buildSite({ root, signal, base: '/', preview: true });
    builds.unshift(site);
    server.show(site.folder);
    for (const old of builds.splice(BUILDS_KEPT)) old.remove();
    for (const problem of site.problems) {
      if (!warned.has(problem)) console.warn(`Warning: ${problem}`);
      warned.add(problem);
    }
    return site;
  }

  try {
    console.log('Building the course…');
    const [shop] = await Promise.all([
      // A broken shop is no reason to withhold the lessons.
      startShop(root, ports.shop, signal).catch((error: unknown) => {
        if (!signal.aborted) console.error(describeError(error));
      }),
      review({ root, signal }),
    ]);
    const { contents } = await rebuild();

    const addresses = `\n  Course  ${server.url}\n  Shop    ${shop?.url ?? 'not running'}\n`;
    console.log(`${addresses}\nThe page that you open is proven first.`);
    const outcome = await prover.prove(contents);
    console.log(`\n${outcome}\n${addresses}\nCtrl-C stops the servers.`);
    await untilAborted(signal);
    return 0;
  } finally {
    await server.close();
    for (const site of builds) site.remove();
  }
}
