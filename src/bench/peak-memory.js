// Loaded into each Node process of a benchmark, to note its peak memory.
import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const file = process.env.SUREFOOT_MEMORY_LOG;
if (file && isMainThread) {
  process.on('exit', () => {
    appendFileSync(file, `${process.resourceUsage().maxRSS}\n`);
  });
}
