# prints: 1 passed
# #region only
npm run examples -- -c lessons/continuous-integration/focused.suite
# #endregion

# exit: 1
# prints: item focused with '.only' is not allowed
# #region forbid-only
npm run examples -- -c lessons/continuous-integration/focused.suite --forbid-only
# #endregion

# exit: 1
# prints: Timed out waiting 4s
# prints: </testsuites>
# prints: Summary: timedout
# #region stuck
npm run examples -- -c lessons/continuous-integration/stuck.config.ts --global-timeout 4000 --add-reporter junit
# #endregion

# prints: Summary: passed, 1 selected
# #region smoke
npm run examples -- -c lessons/continuous-integration/broken.config.ts --grep "@smoke"
# #endregion

# exit: 1
# prints: trace.zip
# prints: - unexpected: refuses an expired code
# #region full
npm run examples -- -c lessons/continuous-integration/broken.config.ts
# #endregion
