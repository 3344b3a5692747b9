/** The reference pages, in the order in which they are offered. */
export const REFERENCE = {
  claims: {
    title: 'Claims',
    lede: 'Advice that circulates in tutorials, each piece put to the test by an example that runs.',
  },
  errors: {
    title: 'Errors',
    lede: 'The errors that the examples produce, with their causes and fixes. Paste the first line of yours into the search to find it.',
  },
  glossary: {
    title: 'Glossary',
    lede: 'The words of the course in plain terms, each with the lesson that teaches it.',
  },
  'cheat-sheet': {
    title: 'Cheat sheet',
    lede: 'The Playwright that you will write most, on one printable page.',
  },
};
