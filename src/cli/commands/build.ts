import {
  digestSources,
  readSources,
  stampSite,
} from '../../package/sources.js';
import { publishSite } from '../../publish/build.ts';
import { recoverDrafts } from '../../publish/drafts.ts';
import { review } from '../../verify/index.ts';
import { parse, type Context } from '../command.ts';
import { addressOf } from '../course-settings.ts';
import { count, printFindings, secondsSince } from '../findings.ts';

export async function run({ root, args, signal }: Context): Promise<number> {
  parse({ args });
  const start = performance.now();
  const address = await addressOf(root);
  recoverDrafts(root);
  // Taken first, so that an edit during the build leaves the site stale.
  const stamp = {
    sources: digestSources(readSources(root)),
    base: address.base,
  };

  const { findings } = await review({ root, signal });
  if (findings.length > 0) {
    printFindings(findings);
    console.error(
      `Not built: ${count(findings.length, 'finding')}. dist/ is as it was.\nWhere evidence is missing or stale, run "npm run verify".`,
    );
    return 1;
  }

  const finish = (site: string) => {
    stampSite(site, stamp);
  };
  const pages = await publishSite({ root, signal, finish, ...address });
  console.log(
    `Built ${count(pages, 'page')} into dist/ for ${address.base} (${secondsSince(start)}).`,
  );
  if (!address.siteUrl) {
    console.log(
      'The site has no address, so it has no sitemap, feed, canonical links or social cards.\nSet one in src/site/config.ts, or with SITE_URL.',
    );
  }
  return 0;
}
