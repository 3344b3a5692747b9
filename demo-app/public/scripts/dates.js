// Always in British English, and always in the browser's own time zone.

/** @param {string} instant */
export const localDate = (instant) =>
  new Date(instant).toLocaleDateString('en-GB', { dateStyle: 'long' });

/** @param {string} instant */
export const localDateTime = (instant) =>
  `${localDate(instant)} at ${new Date(instant).toLocaleTimeString('en-GB', { timeStyle: 'short' })}`;
