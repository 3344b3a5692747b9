import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as pagefind from 'pagefind';
import { PublishError } from './error.ts';

function refuse(errors: string[]): never {
  throw new PublishError(
    `Pagefind could not index the site:\n  ${errors.join('\n  ')}`,
  );
}

/** Writes `pagefind/` into the site. One at a time: they share a service. */
export async function indexSite(site: string): Promise<void> {
  try {
    const { index, errors } = await pagefind.createIndex();
    if (!index) refuse(errors);
    const added = await index.addDirectory({ path: site });
    if (added.errors.length > 0) refuse(added.errors);

    // Written here, so that they are whole before `close` kills the service.
    const made = await index.getFiles();
    if (made.errors.length > 0) refuse(made.errors);
    for (const file of made.files) {
      const target = path.join(site, 'pagefind', file.path);
      mkdirSync(path.dirname(target), { recursive: true });
      writeFileSync(target, file.content);
    }
  } finally {
    await pagefind.close();
  }
}
