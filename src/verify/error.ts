/** Verification could not be carried out. The message is ready to print. */
export class VerifyError extends Error {
  override name = 'VerifyError';
}
