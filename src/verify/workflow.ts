/** Checks a GitHub Actions workflow, which cannot be run here, with GitHub's parser. */
import { readFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';
import type * as Parser from '@actions/workflow-parser';
import type { Source } from '../snippets/index.ts';
import type { Finding } from './finding.ts';

export const WORKFLOW_CHECK =
  "Only GitHub can run a workflow. GitHub's own parser found its keys, " +
  'values and expressions valid.';

export function isWorkflow(file: string): boolean {
  return file.endsWith('.workflow.yml');
}

/** It is built for bundlers, and imports JSON without saying so. */
function loadParser(): typeof Parser {
  const hooks = registerHooks({
    load(url, context, next) {
      if (!url.endsWith('.json')) return next(url, context);
      const source = `export default ${readFileSync(new URL(url), 'utf8')}`;
      return { format: 'module', source, shortCircuit: true };
    },
  });
  try {
    const entry = import.meta.resolve('@actions/workflow-parser');
    const require = createRequire(import.meta.url);
    return require(fileURLToPath(entry)) as typeof Parser;
  } finally {
    hooks.deregister();
  }
}

let parser: typeof Parser | undefined;

export function checkWorkflow({ file, text }: Source): Finding[] {
  parser ??= loadParser();
  const { context } = parser.parseWorkflow(
    { name: file, content: text },
    new parser.NoOperationTraceWriter(),
  );
  return context.errors.getErrors().map((error) => ({
    file,
    line: error.range?.start.line ?? 1,
    cause: `The workflow is not valid: ${error.rawMessage}`,
    remedy: "Mend it against GitHub's reference of the workflow syntax.",
  }));
}
