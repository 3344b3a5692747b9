/** The folders of the site that Astro does not make. */
export const EXTRA_FOLDERS = ['evidence', 'trace-viewer'];
