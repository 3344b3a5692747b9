/** The site cannot be built. The message gives the cause and the remedy. */
export class PublishError extends Error {}
