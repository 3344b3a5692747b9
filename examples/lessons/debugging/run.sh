# exit: 1
# prints: recentlyViewed is not iterable
# prints: test-failed-1.png
# prints: playwright show-trace
# #region record
npm run examples -- -c lessons/debugging/record.config.ts
# #endregion
