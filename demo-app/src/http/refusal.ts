import type { ClientErrorStatusCode } from 'hono/utils/http-status';

/** A request that the shop turns down, in words fit to show a customer. */
export class Refusal extends Error {
  readonly status: ClientErrorStatusCode;
  /** What is wrong with each field, by its name. */
  readonly fields?: Record<string, string>;

  constructor(
    status: ClientErrorStatusCode,
    message: string,
    fields?: Record<string, string>,
  ) {
    super(message);
    this.status = status;
    this.fields = fields;
  }
}
