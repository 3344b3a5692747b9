# prints: 1 passed
# #region known-bug
npm run examples -- lessons/assertions -g "known bug"
# #endregion

# exit: 1
# prints: Expected to fail, but passed
# prints: 2 failed
# #region marks
npm run examples -- -c lessons/assertions/marks.suite
# #endregion
