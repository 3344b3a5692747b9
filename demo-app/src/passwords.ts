/** Salted scrypt hashes, made off the main thread. */
import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';

const derive = promisify<string, string, number, Buffer>(scrypt);
const KEY_BYTES = 32;

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const key = await derive(password, salt, KEY_BYTES);
  return `${salt}:${key.toString('hex')}`;
}

/** Takes as long without a hash, so timing does not show who has an account. */
export async function passwordMatches(
  password: string,
  hash = '',
): Promise<boolean> {
  const [salt = '', key] = hash.split(':');
  const attempt = await derive(password, salt, KEY_BYTES);
  return key !== undefined && timingSafeEqual(attempt, Buffer.from(key, 'hex'));
}
