/** Takes this machine's paths and environment values out of text. */
import path from 'node:path';
import escapeRegExp from 'escape-string-regexp';
import type { Scrub } from '../run/scrub.ts';

const SECRET_NAME = /SECRET|TOKEN|PASS|KEY|CREDENTIAL|AUTH/i;

/** A shorter value, such as "true" or "127.0.0.1", is in traces by chance. */
function shortestHidden(name: string): number {
  return SECRET_NAME.test(name) ? 6 : 12;
}

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&#39;'],
]);

/** A value as it is written in text, JSON, HTML, an address and a form. */
function spellingsOf(value: string): string[] {
  return [
    value,
    JSON.stringify(value).slice(1, -1),
    value.replace(/[&<>"']/g, (sign) => ENTITIES.get(sign) ?? sign),
    encodeURIComponent(value),
    new URLSearchParams({ value }).toString().slice('value='.length),
  ];
}

export function createRedact(
  root: string,
  scrub: Scrub,
  environment: NodeJS.ProcessEnv,
): Scrub {
  const isInRepository = (value: string): boolean =>
    value.startsWith(root) &&
    !value.slice(root.length).includes(path.delimiter);
  const spellings = Object.entries(environment)
    .flatMap(([name, value = '']) => {
      const scrubbed = scrub(value);
      if (isInRepository(value) || scrubbed.length < shortestHidden(name)) {
        return [];
      }
      return spellingsOf(scrubbed);
    })
    .sort((one, other) => other.length - one.length);
  if (spellings.length === 0) return scrub;
  const values = new RegExp(
    [...new Set(spellings)].map((text) => escapeRegExp(text)).join('|'),
    'g',
  );
  return (text) => scrub(text).replace(values, '[hidden]');
}
