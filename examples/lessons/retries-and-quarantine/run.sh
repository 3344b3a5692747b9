# exit: 0
# prints: Received length: 2
# prints: 1 flaky
# #region retry
npm run examples -- -c lessons/retries-and-quarantine/retry.config.ts
# #endregion

# exit: 1
# prints: 1 flaky
# #region strict
npm run examples -- -c lessons/retries-and-quarantine/retry.config.ts --fail-on-flaky-tests --reporter dot
# #endregion

# prints: [gate] › charge.spec.ts
# prints: [quarantine] › search.spec.ts
# prints: Total: 2 tests
# #region list
npm run examples -- -c lessons/retries-and-quarantine/quarantine.config.ts --project gate quarantine --list
# #endregion
