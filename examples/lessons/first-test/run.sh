# prints: 1 passed
# #region one-test
npm run examples -- lessons/first-test -g "updates the cart count"
# #endregion

# #region headed
npm run examples -- lessons/first-test -g "updates the cart count" --headed
# #endregion
