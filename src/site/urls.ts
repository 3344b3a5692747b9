/** Addresses within the site, under whatever path it is published at. */

/** `address` starts with a slash, as though the site were at the root. */
export function siteUrl(address: string): string {
  return import.meta.env.BASE_URL.replace(/\/$/, '') + address;
}

export function lessonUrl(slug: string): string {
  return siteUrl(`/lessons/${slug}/`);
}

export function sourceUrl(file: string, line?: number): string {
  const encoded = file.split('/').map(encodeURIComponent).join('/');
  return siteUrl(`/source/${encoded}/${line ? `#L${line}` : ''}`);
}

export function assetUrl(asset: string): string {
  return siteUrl(`/evidence/${asset}`);
}
