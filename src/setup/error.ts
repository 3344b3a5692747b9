/** Set-up cannot go on. The message gives the cause and the remedy. */
export class SetupError extends Error {}

export interface SetupOptions {
  signal?: AbortSignal;
  /** Told about anything slow, such as a download. */
  log?: (line: string) => void;
}
