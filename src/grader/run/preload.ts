/** Loaded first by Playwright's runner, and by each of its workers. */
import { readFileSync } from 'node:fs';
import type { PlannedProject } from './plan.ts';

interface Greeting {
  params?: { runnerParams?: { projectId?: string } };
}

if (process.send) {
  // As in a plain run, SHOP_URL is the test's shop. No public API names a
  // worker's project before its spec file loads, but its first message does.
  process.once('message', ({ params }: Greeting) => {
    const text = readFileSync(process.env.GRADE_PLAN ?? '', 'utf8');
    const own = (JSON.parse(text) as PlannedProject[]).find(
      ({ name }) => name === params?.runnerParams?.projectId,
    );
    if (own?.baseURL) process.env.SHOP_URL = own.baseURL;
  });
} else {
  // The pipe closes if the grader is killed outright and cannot stop this run.
  process.stdin.on('end', () => {
    process.kill(
      process.platform === 'win32' ? process.pid : -process.pid,
      'SIGKILL',
    );
  });
  process.stdin.resume();
}
