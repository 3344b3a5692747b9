import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import {
  describePosition,
  LocatorError,
} from '../../../src/site/playground/locator/error.ts';
import { parseLocator } from '../../../src/site/playground/locator/parse.ts';
import { toSelector } from '../../../src/site/playground/locator/selector.ts';
import { engine } from './engine.ts';

const selectorOf = (typed) => toSelector(parseLocator(typed).calls, engine);

function complaintAbout(typed) {
  try {
    selectorOf(typed);
    return 'none';
  } catch (error) {
    if (!(error instanceof LocatorError)) throw error;
    return `${describePosition(typed, error.span)}: ${error.message}`;
  }
}

for (const typed of [
  "getByText('Tent')",
  'await page.getByText("Tent");',
  'const tent = this.page.getByText(`Tent`,)',
  "page\n  // the tent\n  .getByText(/* any */ '\\x54\\u0065\\u{6e}t', { 'exact': false, })",
]) {
  test(`reads ${JSON.stringify(typed)}`, () => {
    assert.equal(selectorOf(typed), 'internal:text="Tent"i');
  });
}

test('a trailing action is named, and what follows it is left unread', () => {
  const { calls, action } = parseLocator(
    "await page.getByLabel('Email').fill(user.email);",
  );
  assert.deepEqual([calls.length, action], [1, 'fill']);
});

for (const [typed, complaint] of [
  ["page.getByRol('link')", /^Column 6: .* Did you mean getByRole\?/],
  [
    "page\n.getByText('a')\n.frist()",
    /^Line 3, column 2: .* Did you mean first\?/,
  ],
  ["getByText('a').clik()", /Did you mean click\?/],
  ["getByRole('buton')", /^Column 11: .* Did you mean button\?/],
  ["getByRole('link', { nmae: 'a' })", /^Column 21: .* Did you mean name\?/],
  ["getByRole('link', { hasText: 'a' })", /Add \.filter\(\{ hasText/],
  ["getByRole('link', 'Cart')", /go inside braces/],
  ["getByRole('link', name: 'Cart')", /go inside braces/],
  ["getByRole('link', { name = 'a' })", /a colon after name/],
  ["getByRole('heading', { level: '1' })", /level takes a whole number/],
  ["getByText('a', { __proto__: true })", /no option __proto__/],
  ["getByText('a').filter({ has: 'b' })", /has takes a locator/],
  ["getByText('a').first", /brackets after first/],
  ["getByText('a').first(1)", /more than first\(\) takes/],
  ["getByText('a').nth(1.5)", /a whole number/],
  ["getByText('a').or(getByText('b').click())", /click\(\) does not give one/],
  ['getByText()', /takes a string/],
  ['getByText(Tent)', /put it in quotes/],
  ["getByText('Tent)", /^Column 11: This string is never closed/],
  ["getByText('a'", /^Column 14: Expected "," or "\)", but the locator ends/],
  ['getByText(‘Tent’)', /curly quote/],
  ['getByText(/(/)', /Invalid regular expression/],
  ["getByText(new RegExp('a'))", /between slashes/],
  ['getByText(`${name}`)', /no variables/],
  ["getByText('\\u{110000}')", /not a whole escape/],
  ["getByText('a'); alert(1)", /one locator only/],
  ["constructor('alert(1)')", /no method constructor/],
  ["pgae.getByText('a')", /Did you mean page\?/],
  ['.product-card', /CSS or XPath goes inside locator/],
  ['page.first()', /needs a locator before it/],
  ["page.click('a')", /needs something to act on/],
  ["page.frameLocator('iframe')", /no frames/],
  ["await expect(page.getByText('a')).toBeVisible()", /inside expect\(\)/],
  ['or('.repeat(5000), /up to 1000 characters/],
]) {
  test(`explains what is wrong with ${JSON.stringify(typed.slice(0, 50))}`, () => {
    assert.match(complaintAbout(typed), complaint);
  });
}

test('any string is read back as it was written', () => {
  const readsBack = (text) =>
    parseLocator(`getByText(${JSON.stringify(text)})`).calls[0].values[0]
      .value === text;
  fc.assert(fc.property(fc.string({ unit: 'binary' }), readsBack), { seed: 1 });
});

test('any damage to a locator gives a selector or a complaint with a position', () => {
  const whole =
    "page.getByRole('row', { name: /a/i }).filter({ has: page.locator(`b`) }).nth(-1);";
  const place = fc.nat(whole.length);
  const damage = fc.property(
    place,
    fc.nat(6),
    fc.string({ maxLength: 3 }),
    (at, cut, put) => {
      assert.match(
        complaintAbout(whole.slice(0, at) + put + whole.slice(at + cut)),
        /^(none$|Column \d+: )/,
      );
    },
  );
  fc.assert(damage, { seed: 1, numRuns: 2000 });
});
