/** The conditions in force, without passing them through ordinary code. */
import { AsyncLocalStorage } from 'node:async_hooks';
import type { BugName } from './bugs.ts';
import { type Conditions, parseConditions } from './parse.ts';

const ofRequest = new AsyncLocalStorage<Conditions>();
let fallback = (): string => '';

/** Says what holds outside a request, so that a unit test can meet a bug. */
export function setFallbackConditions(source: () => string): void {
  fallback = source;
}

export function withConditions<T>(conditions: Conditions, work: () => T): T {
  return ofRequest.run(conditions, work);
}

export function currentConditions(): Conditions {
  return ofRequest.getStore() ?? parseConditions(fallback());
}

export function hasBug(name: BugName): boolean {
  return currentConditions().has(`bug:${name}`);
}
