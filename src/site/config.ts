/** What to change when you publish the course as your own. */
interface SiteConfig {
  title: string;
  tagline: string;
  description: string;
  /** Linked from the foot of every page, when there is one. */
  repository?: string;
}

export const SITE: SiteConfig = {
  title: 'Surefoot',
  tagline: 'End-to-end tests you can stand on',
  description:
    'A course in end-to-end testing with Playwright. What a lesson shows was run, and what it says happens was seen to happen.',
};
