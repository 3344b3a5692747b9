/** Who a visitor is, and what they may do. */
import { z } from 'zod';
import { hasBug } from '../conditions/current.ts';
import { emailAddress, fullName, validate } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import type { ShopContext, Visit } from '../http/visit.ts';
import { passwordMatches } from '../passwords.ts';
import type { Customer } from '../storage/customers.ts';
import type { Store } from '../storage/store.ts';

const password = (least: number, message: string) =>
  z
    .string(message)
    .min(least, message)
    .max(200, 'Use 200 characters or fewer.');

const Credentials = z.object({
  email: emailAddress,
  password: password(1, 'Enter your password.'),
});
const Registration = z.object({
  name: fullName,
  email: emailAddress,
  password: password(8, 'Choose a password of at least 8 characters.'),
});

export async function register(
  store: Store,
  input: unknown,
): Promise<Customer> {
  const details = validate(Registration, input);
  const customer = await store.customers.add({ ...details, role: 'customer' });
  if (customer) return customer;
  throw new Refusal(409, 'That email address already has an account.');
}

export async function authenticate(
  store: Store,
  input: unknown,
): Promise<Customer> {
  const given = validate(Credentials, input);
  const known = store.customers.credentialsOf(given.email);
  const matches =
    hasBug('any-password') ||
    (await passwordMatches(given.password, known?.passwordHash));
  const customer = known && matches && store.customers.find(known.id);
  if (customer) return customer;
  if (known && hasBug('wrong-password-400'))
    throw new Refusal(400, 'That request made no sense.');
  throw new Refusal(401, 'Wrong email or password.');
}

/** Whoever has the email address that was given, whatever the password. */
export function claimedCustomer(
  store: Store,
  input: unknown,
): Customer | undefined {
  const known = store.customers.credentialsOf(
    validate(Credentials, input).email,
  );
  return known && store.customers.find(known.id);
}

export function signIn(c: ShopContext, customer: Customer): void {
  const { store, session } = c.var;
  c.set('session', store.sessions.signIn(session.id, customer.id));
  if (hasBug('cart-lost-on-sign-in')) store.carts.empty(session.id);
}

export function signOut(c: ShopContext): void {
  if (hasBug('sign-out-keeps-session')) return;
  const { store, session } = c.var;
  store.sessions.end(session.id);
  c.set('session', store.sessions.start());
}

export function requireCustomer({
  customer,
}: Pick<Visit, 'customer'>): Customer {
  if (!customer) throw new Refusal(401, 'Sign in first.');
  return customer;
}

export function requireAdmin(visit: Pick<Visit, 'customer'>): void {
  const { role } = requireCustomer(visit);
  if (role !== 'admin' && !hasBug('back-office-open')) {
    throw new Refusal(403, 'Only staff may use the back office.');
  }
}
