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

# exit: 1
# prints: A, attempt 1, worker 0: failed, no trace
# prints: A, attempt 2, worker 1: passed, trace kept
# prints: B, attempt 1, worker 2: failed, trace kept
# prints: B, attempt 2, worker 3: passed, no trace
# prints: C, attempt 1, worker 4: failed, no trace No more attempts.
# #region policies
npm run examples -- -c lessons/retries-and-quarantine/policies.config.ts
# #endregion

# prints: [gate] › charge.spec.ts
# prints: [quarantine] › search.spec.ts
# prints: Total: 2 tests
# #region list
npm run examples -- -c lessons/retries-and-quarantine/quarantine.config.ts --project gate quarantine --list
# #endregion

# exit: 1
# prints: No tests found
# #region owner-alone
npm run examples -- -c lessons/retries-and-quarantine/quarantine.config.ts --grep "@owner-search" --list
# #endregion

# prints: [quarantine] › search.spec.ts
# prints: Total: 1 test
# #region owner
npm run examples -- -c lessons/retries-and-quarantine/quarantine.config.ts --project quarantine --grep "@owner-search" --list
# #endregion

# prints: Total: 0 tests
# #region empty
npm run examples -- -c lessons/retries-and-quarantine/quarantine.config.ts --project quarantine --grep "@owner-checkout" --pass-with-no-tests --list
# #endregion
