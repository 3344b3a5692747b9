# exit: 1
# prints: item focused with '.only' is not allowed
# #region forbid-only
npm run examples -- -c lessons/continuous-integration/focused.suite --forbid-only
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
