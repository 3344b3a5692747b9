# exit: 1
# prints: Received: 401
# #region alone
npm run examples -- lessons/test-isolation/chain --grep "signs in"
# #endregion

# prints: Running 2 tests using 2 workers
# prints: Worker 0 saves a name
# prints: Worker 0 saves a phone number
# #region lock
npm run examples -- lessons/test-isolation/lock --workers 2
# #endregion

# prints: shuffle seed 1
# prints: 1 lessons/test-isolation/sharing.spec.ts:26
# #region shuffle
npm run examples -- lessons/test-isolation/sharing --workers 1 --shuffle 1
# #endregion
