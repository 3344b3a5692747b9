import path from 'node:path';
import { folder } from './folder.cjs';

// An editor, or `npx playwright`, may run on an older Node than the shop needs.
// The course's own command then finds a newer one, or fetches it.
// eslint-disable-next-line pasting/node-20 -- its absence is what we ask about
const canRunShop = Boolean(process.features.typescript);
const shop = canRunShop ? 'demo-app/src/main.ts' : 'src/cli/launch.js demo';

/**
 * Starts a shop on any free port, so a run can never end up talking to some
 * other program. Playwright puts the address in `process.env.SHOP_URL`.
 */
export const shopServer = {
  command: `"${process.execPath}" ${shop} --port 0 --stop-with-parent`,
  cwd: path.join(folder, '../..'),
  wait: { stdout: /listening on (?<shop_url>http:\S+)\s/ },
  ...(canRunShop ? {} : { timeout: 600_000 }),
};
