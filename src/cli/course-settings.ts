/**
 * The settings of the course that a command works on. They are read from its
 * root, as its lessons are, so that another course never inherits this one's.
 */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readAddress, type Address } from '../publish/address.ts';

async function load<Exports>(
  root: string,
  file: string,
): Promise<Exports | undefined> {
  const whole = path.join(root, file);
  if (!existsSync(whole)) return undefined;
  return (await import(pathToFileURL(whole).href)) as Exports;
}

export async function addressOf(root: string): Promise<Address> {
  const config = await load<{ SITE: { address?: string } }>(
    root,
    'src/site/config.ts',
  );
  return readAddress(process.env, config?.SITE.address);
}

export async function modulesOf(root: string): Promise<string[]> {
  const outline = await load<{ MODULES: { id: string }[] }>(
    root,
    'src/site/outline.ts',
  );
  return outline?.MODULES.map(({ id }) => id) ?? [];
}
