import { enableCompileCache } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import type { Answer } from './index.ts';

// Compiling ESLint and TypeScript costs more than running them.
enableCompileCache();
const { lintAnswers } = await import('./lint.ts');
const { root, answers } = workerData as { root: string; answers: Answer[] };
parentPort?.postMessage(lintAnswers(root, answers));
