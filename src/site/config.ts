/**
 * What to change when you publish the course as your own. The commands read
 * this file too, so it imports nothing.
 */
interface SiteConfig {
  title: string;
  tagline: string;
  description: string;
  /** Linked from the foot of every page, when there is one. */
  repository?: string;
  /**
   * Where the home page is published, such as https://example.com/course/.
   * SITE_URL and BASE_PATH override it.
   */
  address?: string;
}

export const SITE: SiteConfig = {
  title: 'Surefoot',
  tagline: 'End-to-end tests you can stand on',
  description:
    'A course in end-to-end testing with Playwright. What a lesson shows was run, and what it says happens was seen to happen.',
  repository: undefined,
  address: undefined,
};
