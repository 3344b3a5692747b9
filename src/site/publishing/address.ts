/** Addresses for readers outside the site: crawlers, feeds and copied text. */
import { siteUrl } from '../urls.ts';

export function hasAddress(): boolean {
  return Boolean(import.meta.env.SITE);
}

/** A whole URL when the site has an address, and otherwise a path. */
export function publicUrl(address: string): string {
  const path = siteUrl(address);
  return hasAddress() ? new URL(path, import.meta.env.SITE).href : path;
}
