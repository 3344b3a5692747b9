# prints: 1 passed
# #region known-bug
npm run examples -- lessons/assertions -g "known bug"
# #endregion
