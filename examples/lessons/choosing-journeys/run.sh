# prints: 2 passed
# #region smoke
npm run examples -- lessons/choosing-journeys --grep "@smoke"
# #endregion
