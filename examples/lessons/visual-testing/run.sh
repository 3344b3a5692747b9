# prints: is re-generated
# prints: 1 passed
# #region update
npm run examples -- -c lessons/visual-testing/update.suite --update-snapshots
# #endregion

# prints: 1 passed
# #region ignore
npm run examples -- -c lessons/visual-testing/update.suite --ignore-snapshots
# #endregion
