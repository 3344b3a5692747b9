import { PublishError } from './error.ts';

/** Where a site is published. */
export interface Address {
  siteUrl?: string;
  /** Begins and ends with a slash. */
  base: string;
}

const isWebAddress = (text: string): boolean =>
  /^https?:$/.test(URL.parse(text)?.protocol ?? '');

const foldersOf = (path: string): string[] => path.split('/').filter(Boolean);

const isPlain = (path: string): boolean =>
  foldersOf(path).every((name) => !/[^\w.~-]|^\.+$/.test(name));

function parseConfigured(address: string): URL {
  const url = isWebAddress(address) ? new URL(address) : undefined;
  if (url && isPlain(url.pathname) && url.href === url.origin + url.pathname) {
    return url;
  }
  throw new PublishError(
    `The address in src/site/config.ts is "${address}", which is not a plain web address.\nWrite it like https://example.com/course/.`,
  );
}

/**
 * The environment overrides the `configured` address. SITE_URL replaces all of
 * it, as a path on one host says nothing about another.
 */
export function readAddress(env: NodeJS.ProcessEnv, configured = ''): Address {
  let { SITE_URL: siteUrl = '', BASE_PATH: basePath = '' } = env;
  if (configured && !siteUrl) {
    const { origin, pathname } = parseConfigured(configured);
    siteUrl = origin;
    basePath ||= pathname;
  }
  if (siteUrl && !isWebAddress(siteUrl)) {
    throw new PublishError(
      `SITE_URL is "${siteUrl}", which is not a web address.\nWrite it like https://example.com, and put any sub-path in BASE_PATH.`,
    );
  }
  if (!isPlain(basePath)) {
    throw new PublishError(
      `BASE_PATH is "${basePath}", which is not a plain path.\nWrite it like /course/, with ASCII letters, digits and "-._~".`,
    );
  }
  return {
    siteUrl: siteUrl || undefined,
    base: ['', ...foldersOf(basePath), ''].join('/'),
  };
}
