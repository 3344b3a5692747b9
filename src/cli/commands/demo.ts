import { parse, type Context } from '../command.ts';
import { checkPort, SHOP_PORT } from '../ports.ts';
import { startShop } from '../shop.ts';

export async function run({ root, args, signal }: Context): Promise<number> {
  const { values } = parse({
    args,
    options: {
      port: { type: 'string', default: SHOP_PORT },
      'stop-with-parent': { type: 'boolean' },
    },
  });
  const port = await checkPort('npm run demo', 'port', values.port);
  const shop = await startShop(root, port, signal);
  console.log(`Switchback is listening on ${shop.url}\nCtrl-C stops it.`);
  if (values['stop-with-parent']) {
    process.stdin.on('end', () => void shop.stop()).resume();
  }
  return shop.ended.finally(() => process.stdin.destroy());
}
