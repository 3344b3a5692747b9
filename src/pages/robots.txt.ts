import { hasAddress, publicUrl } from '../site/publishing/address.ts';
import { siteUrl } from '../site/urls.ts';

export function GET(): Response {
  const lines = ['User-agent: *', `Disallow: ${siteUrl('/trace-viewer/')}`];
  if (hasAddress()) lines.push('', `Sitemap: ${publicUrl('/sitemap.xml')}`);
  return new Response(`${lines.join('\n')}\n`);
}
