/** Inside a Playwright process, writes down which code ran, and for whom. */
import { openSync, writeSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { getCallSites } from 'node:util';
import type * as Babel from '@babel/types';
import type * as Playwright from '@playwright/test';
import type { Probe } from '../../evidence/record.ts';
import { watchCircumstances } from './circumstances.ts';
import { WATCHED, type JournalEntry, type Owner } from './events.ts';
import { watchFileReads } from './file-reads.ts';
import { instrument } from './instrument.ts';

interface BabelApi {
  template: {
    expression: { ast(code: string): Babel.Expression };
    statement: { ast(code: string): Babel.Statement };
  };
}

interface BabelFile {
  ast: Babel.File;
  opts: { filename: string };
}

const NOT_SOURCE =
  /(^|\/)(\.\.|\.auth|\.surefoot|node_modules|test-results)(\/|$)/;

export function startJournal(root: string, folder: string): void {
  const descriptor = openSync(path.join(folder, `${process.pid}.jsonl`), 'a');
  const written = new Set<string>();
  const loading: string[] = [];
  let lastTest: Owner | undefined;
  let test: typeof Playwright.test | undefined;
  let noteDefaults: (() => void) | undefined;

  // Written at once: a worker may be killed at any moment after its test.
  function write(entry: JournalEntry): void {
    const line = `${JSON.stringify(entry)}\n`;
    if (written.has(line)) return;
    written.add(line);
    writeSync(descriptor, line);
  }

  function inRepository(location: string): string | undefined {
    const file = location.startsWith('file:')
      ? fileURLToPath(location)
      : location;
    if (!file.startsWith(root + path.sep)) return undefined;
    const relative = path.relative(root, file).replaceAll(path.sep, '/');
    return NOT_SOURCE.test(relative) ? undefined : relative;
  }

  function watchedFile(location: string): string | undefined {
    const file = inRepository(location);
    return WATCHED.includes(file?.split('/')[0] ?? '') ? file : undefined;
  }

  function currentOwner(): Owner | undefined {
    try {
      const info = test?.info();
      if (!info) return loading.at(-1);
      const file = inRepository(info.file) ?? '';
      lastTest = { test: info.testId, retry: info.retry, file };
      return lastTest;
    } catch {
      // Playwright throws when no test is running.
      return loading.at(-1);
    }
  }

  Reflect.set(globalThis, 'surefoot', {
    enter(file: string, probes: Probe[]): void {
      if (process.env.TEST_WORKER_INDEX !== undefined && !test) {
        const require = createRequire(path.join(root, file));
        const playwright = require('@playwright/test') as typeof Playwright;
        test = playwright.test;
        noteDefaults = watchCircumstances(playwright, (circumstance) => {
          const owner = currentOwner();
          if (owner) write({ type: 'under', circumstance, owner });
        });
      }
      loading.push(file);
      write({ type: 'module', file, probes });
    },
    // A file that threw while loading never leaves, so drop those above it.
    leave(file: string): void {
      loading.length = Math.max(0, loading.lastIndexOf(file));
    },
    reach(file: string, probe: number): void {
      const owner = currentOwner() ?? lastTest ?? file;
      write({ type: 'reach', file, probe, owner });
      noteDefaults?.();
    },
  });

  Reflect.set(globalThis, 'surefootPlugin', ({ template }: BabelApi) => ({
    visitor: {},
    // `pre` sees the tree before Playwright's own plugins have changed it.
    pre({ ast: { program }, opts }: BabelFile): void {
      const file = watchedFile(opts.filename);
      if (file === undefined) return;
      // Optional, as the function that holds the call may end up in a browser.
      const call = (method: string, ...values: unknown[]): string =>
        `globalThis.surefoot?.${method}(...${JSON.stringify([file, ...values])})`;
      const probes = instrument(program, (index) =>
        template.expression.ast(call('reach', index)),
      );
      program.body.unshift(template.statement.ast(call('enter', probes)));
      program.body.push(template.statement.ast(call('leave')));
    },
  }));

  registerHooks({
    resolve(specifier, context, next) {
      const resolved = next(specifier, context);
      const from = context.parentURL && inRepository(context.parentURL);
      const file = inRepository(resolved.url);
      if (from && file) write({ type: 'import', from, file });
      return resolved;
    },
  });

  watchFileReads((location, listing) => {
    const file = inRepository(location);
    if (file === undefined) return;
    const owner = currentOwner();
    if (owner === undefined) return;
    // The reader may keep what it read, and serve it to other files' tests.
    const reader = getCallSites(20)
      .map((site) => watchedFile(site.scriptName))
      .find((script) => script !== undefined);
    write({ type: 'read', input: listing ? `${file}/*` : file, owner, reader });
  });
}
