import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pruneLockfile } from '../../../src/kit/lockfile.js';

const on = (...names) => Object.fromEntries(names.map((name) => [name, '*']));

/** What stays for a manifest that needs "a". "a/b" is b, nested inside a. */
function prune(entries) {
  const packages = Object.fromEntries(
    Object.entries(entries).map(([name, entry]) => [
      `node_modules/${name.replaceAll('/', '/node_modules/')}`,
      entry,
    ]),
  );
  return pruneLockfile({ packages }, { devDependencies: on('a') }).packages;
}

const names = (packages) =>
  Object.keys(packages)
    .filter(Boolean)
    .join(' ')
    .replaceAll('node_modules/', '');

test('the nearest copy of a package is the one that stays', () => {
  const kept = prune({
    a: { dependencies: on('b') },
    'a/b': { dependencies: on('a', 'c', 'd') },
    'a/c': {},
    b: {},
    c: {},
    d: {},
  });
  assert.equal(names(kept), 'a a/b a/c d');
});

test('a peer stays unless it is optional', () => {
  const peerDependenciesMeta = { c: { optional: true } };
  const a = { peerDependencies: on('b', 'c'), peerDependenciesMeta };
  assert.equal(names(prune({ a, b: {}, c: {} })), 'a b');
});

test('what only an optional package needs becomes optional', () => {
  const kept = prune({
    a: { optionalDependencies: on('b') },
    b: { dependencies: on('c') },
    c: {},
  });
  assert.equal(kept['node_modules/c'].optional, true);
  assert.equal(kept['node_modules/a'].optional, undefined);
});

test("a registry's address is dropped", () => {
  const kept = prune({ a: { resolved: 'https://example.com/a.tgz' } });
  assert.doesNotMatch(JSON.stringify(kept), /example\.com/);
});

test('a gap in the lockfile is named', () => {
  assert.throws(() => prune({ a: { dependencies: on('b') } }), /lacks b/);
});
