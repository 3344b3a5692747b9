# exit: 1
# prints: Test timeout of 4000ms exceeded
# #region test-timeout
npm run examples -- lessons/timeouts/quote -g "after a slow quote" --timeout 4000
# #endregion

# prints: Slow: /api/report/huts
# #region slow-requests
npm run examples -- -c lessons/timeouts/limits.config.ts endpoint
# #endregion
