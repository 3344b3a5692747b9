/** A foreseen failure, whose message is all that the user needs. */
export class PackageError extends Error {}

/** The arguments are wrong. The usage follows the message. */
export class ArgumentError extends Error {}
