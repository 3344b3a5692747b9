# prints: [guest]
# prints: [customer]
# prints: 2 passed
# #region projects
npm run examples -- -c lessons/data-driven-tests/shoppers.config.ts
# #endregion

# exit: 1
# prints: Test not found in the worker process
# #region random-title
npm run examples -- -c lessons/data-driven-tests/mistakes random-title
# #endregion

# prints: Running 1 test
# prints: 1 passed
# #region empty-table
npm run examples -- -c lessons/data-driven-tests/mistakes empty-table other-file
# #endregion
