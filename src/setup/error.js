/** Set-up cannot go on. The message gives the cause and the remedy. */
export class SetupError extends Error {}

/** The user asked to stop while set-up was waiting for another program. */
export class Stopped extends Error {}
