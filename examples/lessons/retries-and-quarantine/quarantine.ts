import type { TestDetails } from '@playwright/test';

// #region details
interface Quarantine {
  owner: string;
  reason: string;
  reviewBy: `${number}-${number}-${number}`;
}

export function quarantined(entry: Quarantine): TestDetails {
  return {
    tag: ['@quarantine', `@owner-${entry.owner}`],
    annotation: [
      { type: 'reason', description: entry.reason },
      { type: 'review by', description: entry.reviewBy },
    ],
  };
}
// #endregion
