import { expect, test } from '@playwright/test';

// #region override
test.use({ extraHTTPHeaders: { 'x-team': 'checkout' } });

test.describe('in French', () => {
  test.use({ extraHTTPHeaders: { 'accept-language': 'fr' } });

  test('has lost the outer header', ({ extraHTTPHeaders }) => {
    expect(extraHTTPHeaders).toEqual({ 'accept-language': 'fr' });
  });
});
// #endregion
