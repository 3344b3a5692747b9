# prints: 2 passed
# #region smoke
npm run examples -- lessons/choosing-journeys --grep "@smoke"
# #endregion

# prints: Total: 2 tests
# prints: shows every page
# #region others
npm run examples -- lessons/choosing-journeys --grep-invert "@smo" --list
# #endregion

# exit: 1
# prints: charges what the cart promised › apply a promo code
# #region steps
npm run examples -- -c lessons/choosing-journeys/steps.suite
# #endregion
