import { existsSync } from 'node:fs';
import path from 'node:path';

const root = path.join(import.meta.dirname, '../..');

// An editor may run Playwright on an older Node than the shop needs, so
// prefer the one that is installed with the project.
const node =
  ['node', 'node.exe']
    .map((name) => path.join(root, 'node_modules/node/bin', name))
    .find((file) => existsSync(file)) ?? process.execPath;

/**
 * Starts a shop on any free port, so a run can never end up talking to some
 * other program. Playwright puts the address in `process.env.SHOP_URL`.
 */
export const shopServer = {
  command: `"${node}" demo-app/src/main.ts --port 0 --stop-with-parent`,
  cwd: root,
  wait: { stdout: /listening on (?<shop_url>http:\S+)\s/ },
};
