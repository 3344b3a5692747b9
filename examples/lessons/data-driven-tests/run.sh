# prints: [guest]
# prints: [customer]
# prints: 2 passed
# #region projects
npm run examples -- -c lessons/data-driven-tests/shoppers.config.ts
# #endregion
