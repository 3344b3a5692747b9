import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Visitor } from './visitor.ts';

// No build rewrites these, and the playground shows them to the site's readers.
for (const sheet of ['shop.css', 'redesign.css']) {
  test(`${sheet} has both themes in Safari before 17.5`, async () => {
    const { body } = await new Visitor().get(`/assets/${sheet}`);
    assert.match(body, /prefers-color-scheme: dark/);
    assert.equal(body.match(/.*(light-dark\(|&).*/g), null);
  });
}
