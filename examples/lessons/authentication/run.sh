# exit: 1
# prints: ENOENT
# prints: 1 failed [in test-results]
# prints: 1 passed
# #region no-deps
npm run examples -- -c lessons/authentication/stored.suite/rerun.config.ts rerun.demo --no-deps
# #endregion
