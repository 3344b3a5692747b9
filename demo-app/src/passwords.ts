/** Salted scrypt hashes, made off the main thread. */
import {
  randomBytes,
  scrypt,
  timingSafeEqual,
  type ScryptOptions,
} from 'node:crypto';
import { promisify } from 'node:util';

const derive = promisify<string, string, number, ScryptOptions, Buffer>(scrypt);
const KEY_BYTES = 32;

/**
 * Far too low for a real shop. This one keeps its accounts in memory only, and
 * its tests make hundreds of them.
 */
const WORK = { cost: 1024 };

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const key = await derive(password, salt, KEY_BYTES, WORK);
  return `${salt}:${key.toString('hex')}`;
}

/** Takes as long without a hash, so timing does not show who has an account. */
export async function passwordMatches(
  password: string,
  hash = '',
): Promise<boolean> {
  const [salt = '', key] = hash.split(':');
  const attempt = await derive(password, salt, KEY_BYTES, WORK);
  return key !== undefined && timingSafeEqual(attempt, Buffer.from(key, 'hex'));
}
