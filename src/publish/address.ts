import { PublishError } from './error.ts';

/** Where a site is published. */
export interface Address {
  siteUrl?: string;
  /** Begins and ends with a slash. */
  base: string;
}

export function readAddress(env: NodeJS.ProcessEnv): Address {
  const { SITE_URL: siteUrl = '', BASE_PATH: basePath = '' } = env;
  if (siteUrl && !/^https?:$/.test(URL.parse(siteUrl)?.protocol ?? '')) {
    throw new PublishError(
      `SITE_URL is "${siteUrl}", which is not a web address.\nWrite it like https://example.com, and put any sub-path in BASE_PATH.`,
    );
  }
  const folders = basePath.split('/').filter(Boolean);
  if (folders.some((name) => /[^\w.~-]|^\.+$/.test(name))) {
    throw new PublishError(
      `BASE_PATH is "${basePath}", which is not a plain path.\nWrite it like /course/, with ASCII letters, digits and "-._~".`,
    );
  }
  return {
    siteUrl: siteUrl || undefined,
    base: ['', ...folders, ''].join('/'),
  };
}
