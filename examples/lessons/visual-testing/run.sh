# exit: 1
# prints: writing actual
# #region first-run
npm run examples -- -c lessons/visual-testing/update.suite first.ts
# #endregion

# prints: is re-generated
# prints: 1 passed
# #region update
npm run examples -- -c lessons/visual-testing/update.suite changed.ts --update-snapshots
# #endregion

# prints: 1 passed
# #region ignore
npm run examples -- -c lessons/visual-testing/update.suite changed.ts --ignore-snapshots
# #endregion
