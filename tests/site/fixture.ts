/** Playwright's `test`, failing whenever a page breaks its security policy. */
import { expect, test as base } from '@playwright/test';

export { expect };

export const test = base.extend<{ policyViolations: string[] }>({
  policyViolations: [
    async ({ context }, use) => {
      const violations: string[] = [];
      // The console also hears of frames that may run no script, where a
      // listener for `securitypolicyviolation` could not be installed.
      context.on('console', (message) => {
        if (/Content.Security.Policy/i.test(message.text())) {
          violations.push(message.text());
        }
      });
      await use(violations);
      expect(violations, 'breaches of the security policy').toEqual([]);
    },
    { auto: true },
  ],
});
