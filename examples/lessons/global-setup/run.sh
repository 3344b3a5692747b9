# prints: Global setup: the shop is healthy Global setup: signed in, in a window 1280 wide
# prints: Loading shop.spec.ts: SPRING_CODE is not set
# prints: Loading shop.spec.ts: SPRING_CODE is set
# prints: Global teardown: signed out
# prints: 3 passed
# #region order
npm run examples -- -c lessons/global-setup/once.suite --workers 1
# #endregion

# exit: 1
# prints: [tidy]
# prints: globalTeardown ran
# prints: 1 failed [seed]
# prints: 1 did not run 1 passed
# #region failed-seed
npm run examples -- -c lessons/global-setup/once.suite/failed-seed.config.ts --grep "spring code"
# #endregion

# exit: 9
# prints: Global setup: signed in, in a window 1280 wide The process ends here
# #region sudden-end
npm run examples -- -c lessons/global-setup/once.suite/sudden-end.config.ts --timeout 1
# #endregion
