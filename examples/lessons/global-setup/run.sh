# prints: Global setup: the shop is healthy Global setup: signed in
# prints: Global teardown: signed out
# prints: 3 passed
# #region order
npm run examples -- -c lessons/global-setup/once.suite --workers 1
# #endregion

# exit: 9
# prints: Global setup: signed in The process ends here
# #region sudden-end
npm run examples -- -c lessons/global-setup/once.suite/sudden-end.config.ts
# #endregion
