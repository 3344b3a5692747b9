/**
 * Reads what the checks need from a built page. It is one pass over the tags
 * with no tree, as highlighted code makes pages that are mostly spans.
 */
export interface Page {
  /** What a fragment can point at. */
  anchors: Set<string>;
  /** Every address that the page links to or loads. */
  links: Set<string>;
  /** How each `<pre>` outside a snippet or captured output begins. */
  loosePres: string[];
  /** The elements marked as pending, by their snippet where they have one. */
  pending: string[];
}

const TAG = /<!--.*?-->|<(\/?)([a-z][^\s/>]*)((?:[^>"']|"[^"]*"|'[^']*')*)>/gis;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const RAW_TEXT = new Set(['script', 'style', 'textarea']);
const ADDRESSES = ['href', 'src', 'poster', 'xlink:href'];
const OF_INTEREST = /id|name|href|src|poster|data-/i;

const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

function decode(text: string): string {
  return text.replace(/&(#?)(\w+);/g, (whole, hash: string, name: string) => {
    if (!hash) return ENTITIES.get(name) ?? whole;
    const point = Number(`0${name}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

function attributesOf(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name = '', double, single, bare] of text.matchAll(ATTRIBUTE)) {
    attributes.set(name.toLowerCase(), decode(double ?? single ?? bare ?? ''));
  }
  return attributes;
}

function addressesOf(attributes: Map<string, string>): string[] {
  const srcset = attributes.get('srcset') ?? '';
  return [
    ...ADDRESSES.flatMap((name) => attributes.get(name) ?? []),
    ...srcset.split(/,\s+/).flatMap((entry) => /\S+/.exec(entry)?.[0] ?? []),
  ];
}

function textAt(html: string, start: number): string {
  const inside = html.slice(start, html.indexOf('</pre', start));
  return decode(inside.replace(TAG, '')).replace(/\s+/g, ' ').slice(0, 40);
}

export function readPage(html: string): Page {
  const page: Page = {
    anchors: new Set(),
    links: new Set(),
    loosePres: [],
    pending: [],
  };
  /** For each open figure, whether it may hold code. */
  const figures: boolean[] = [];
  const tags = new RegExp(TAG);

  for (let match; (match = tags.exec(html));) {
    const [, closing, written = '', rest = ''] = match;
    const tag = written.toLowerCase();
    if (closing) {
      if (tag === 'figure') figures.pop();
      continue;
    }
    if (RAW_TEXT.has(tag)) {
      const end = html.indexOf(`</${written}`, tags.lastIndex);
      tags.lastIndex = end === -1 ? html.length : end;
    }
    if (tag === 'pre' && !figures.includes(true)) {
      page.loosePres.push(textAt(html, tags.lastIndex));
    }
    if (tag !== 'figure' && !OF_INTEREST.test(rest)) continue;

    const attributes = attributesOf(rest);
    const snippet = attributes.get('data-snippet');
    if (tag === 'figure') {
      figures.push(snippet !== undefined || attributes.has('data-output'));
    }
    if (attributes.get('data-proof') === 'pending') {
      page.pending.push(snippet ?? `<${tag}>`);
    }
    for (const name of tag === 'a' ? ['id', 'name'] : ['id']) {
      const anchor = attributes.get(name);
      if (anchor) page.anchors.add(anchor);
    }
    for (const address of addressesOf(attributes)) page.links.add(address);
  }
  return page;
}
