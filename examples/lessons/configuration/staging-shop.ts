/**
 * Plays a person who sets SHOP_URL to a staging shop before the run. Import it
 * ahead of any config that reads the variable.
 */
import { freePort } from './free-port.ts';

// Workers load this again, and must keep the environment that they were given.
if (!process.env.STAGING_URL) {
  process.env.STAGING_URL = `http://127.0.0.1:${freePort()}`;
  process.env.SHOP_URL = process.env.STAGING_URL;
}
const { port, href } = new URL(process.env.STAGING_URL);

export const stagingShop = {
  command: `node demo-app/src/main.ts --port ${port} --stop-with-parent`,
  cwd: '../../..',
  url: href,
};
