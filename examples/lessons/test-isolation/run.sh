# exit: 1
# prints: Received: 401
# #region alone
npm run examples -- lessons/test-isolation/chain --grep "signs in"
# #endregion
