/**
 * A process that starts one more shop for each line of its input. The shops
 * share their code, which is slow to load, and nothing else.
 */
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const main = pathToFileURL(path.resolve('demo-app/src/main.ts')).href;
process.argv.splice(2, Infinity, '--port', '0');
process.setMaxListeners(0);

let count = 0;
createInterface({ input: process.stdin })
  .on('line', () => {
    // Under a new query the module runs again, while its imports do not.
    void import(`${main}?shop=${String(++count)}`);
  })
  .on('close', () => process.exit());
