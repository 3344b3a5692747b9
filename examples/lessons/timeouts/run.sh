# exit: 1
# prints: Test timeout of 4000ms exceeded
# #region test-timeout
npm run examples -- lessons/timeouts/quote -g "after a slow quote" --timeout 4000
# #endregion

# prints: Slow: /api/report/huts
# #region slow-requests
npm run examples -- -c lessons/timeouts/limits.config.ts endpoint
# #endregion

# exit: 1
# prints: Timed out waiting 5s for the
# #region global-timeout
npm run examples -- lessons/timeouts/limits -g "stops a poll" --global-timeout 5000
# #endregion

# exit: 1
# prints: Timed out waiting 2000ms from config.webServer
# #region server-timeout
npm run examples -- -c lessons/timeouts/server.config.ts endpoint
# #endregion
