/** Reads and validates what a request sends. */
import type { Context } from 'hono';
import { z } from 'zod';
import { Refusal } from './refusal.ts';

export const requiredText = (message: string): z.ZodString =>
  z
    .string(message)
    .trim()
    .min(1, message)
    .max(100, 'Use 100 characters or fewer.');

export const fullName = requiredText('Enter your full name.');

export const emailAddress = requiredText('Enter your email address.')
  .toLowerCase()
  .pipe(z.email('Enter an email address such as name@example.com.'));

export function validate<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;

  const fields: Record<string, string> = {};
  for (const { path, message } of result.error.issues) {
    fields[path.join('.') || 'body'] ??= message;
  }
  const [first = '', ...others] = Object.values(fields);
  const message = others.length ? 'Some details need another look.' : first;
  throw new Refusal(422, message, fields);
}

export async function readJson(c: Context): Promise<unknown> {
  return c.req.json().catch(() => {
    throw new Refusal(400, 'The body of the request must be JSON.');
  });
}

export async function readForm(c: Context): Promise<Record<string, string>> {
  return Object.fromEntries(new URLSearchParams(await c.req.text()));
}
